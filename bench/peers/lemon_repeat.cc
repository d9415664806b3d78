// Minimum cuts of one digraph under many weightings, by LEMON's HaoOrlin.
//
//   lemon_repeat FILE
//
// FILE holds the numbers of vertices, arcs and rounds; the arcs, grouped by tail, as pairs
// of ids from 0; and a weight for each arc in each round. Prints the sum of the cuts and
// the seconds spent. The graph is built once, as a caller that cares for speed would.
#include <lemon/hao_orlin.h>
#include <lemon/static_graph.h>

#include <chrono>
#include <cstdio>
#include <fstream>
#include <vector>

using Graph = lemon::StaticDigraph;
using Weights = Graph::ArcMap<long long>;

int main(int argc, char** argv) {
  std::ifstream in(argc > 1 ? argv[1] : "");
  int n, m, rounds;
  if (!(in >> n >> m >> rounds)) return fputs("usage: lemon_repeat FILE\n", stderr), 2;
  std::vector<std::pair<int, int>> ends(m);
  for (auto& [from, to] : ends) in >> from >> to;
  std::vector<long long> all(size_t(m) * rounds);
  for (auto& weight : all) in >> weight;
  Graph graph;
  graph.build(n, ends.begin(), ends.end());
  Weights weights(graph);

  auto start = std::chrono::steady_clock::now();
  long long sum = 0;
  for (size_t first = 0; first < all.size(); first += m) {
    for (int i = 0; i < m; i++) weights[graph.arc(i)] = all[first + i];
    lemon::HaoOrlin<Graph, Weights> solver(graph, weights);
    solver.run();
    sum += solver.minCutValue();
  }
  printf("%lld %.6f\n", sum, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
}
