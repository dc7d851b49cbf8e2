// Theorem 1 as plain loops: prints the b-file of r from 0 to the argument.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <vector>

int main(int, char** argv) {
  const int n = std::atoi(argv[1]), none = -(1 << 28);
  const int heights = 2 * static_cast<int>(std::log2(n + 1)) + 1;
  std::vector<std::vector<int>> red(heights + 1, std::vector<int>(n + 1, none)), black = red;
  black[0][0] = 0;
  std::puts("0 0");
  for (int i = 1; i <= n; i++) {
    int best = 0;
    // The paper's bounds on the black-height, widened to take in the tree of one key.
    const int low = std::max(1, static_cast<int>(std::ceil(std::log2(i) / 2)));
    const int high = std::max(1, static_cast<int>(2 * std::log2(i)));
    for (int j = low; j <= high; j++) {
      const int *b = black[j - 1].data(), *r = red[j].data();
      int alpha1 = none, alpha2 = none, alpha3 = none;
      for (int t = 0; t <= i / 2; t++) {
        alpha1 = std::max(alpha1, b[t] + b[i - t - 1]);
        alpha2 = std::max(alpha2, r[t] + r[i - t - 1]);
        alpha3 = std::max(alpha3, b[t] + r[i - t - 1]);
      }
      const int most = std::max({alpha1, alpha2, alpha3});
      if (alpha1 >= 0) red[j][i] = 1 + alpha1;
      if (most >= 0) black[j][i] = most;
      best = std::max({best, red[j][i], black[j][i]});
    }
    std::printf("%d %d\n", i, best);
  }
}
