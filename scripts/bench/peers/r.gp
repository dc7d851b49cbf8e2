\\ Theorem 4, as a user of PARI/GP would write it. odd has a 1 at each odd place that n may use.
odd = 2 * (4^16 - 1) / 3;
r(n) = if(n, (2*n + hammingweight(n) + hammingweight(bitand(n, odd))) / 3 - (logint(n, 2) + 1) \ 2, 0);
