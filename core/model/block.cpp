#include "core/model/block.h"

namespace roundhouse {
namespace {

template <class B>
std::vector<B*> children(B& block) {
  std::vector<B*> found;
  std::visit(
      [&](auto& form) {
        if constexpr (requires { form.of; }) {
          for (B& child : form.of) found.push_back(&child);
        } else if constexpr (requires { form.nodes; }) {
          for (auto& node : form.nodes) {
            if (node.block) found.push_back(&*node.block);
          }
        }
      },
      block.form);
  return found;
}

}  // namespace

bool Series::operator==(const Series& other) const = default;
bool Parallel::operator==(const Parallel& other) const = default;
bool Vote::operator==(const Vote& other) const = default;
bool Graph::operator==(const Graph& other) const = default;

std::vector<const Block*> childrenOf(const Block& block) {
  return children(block);
}
std::vector<Block*> childrenOf(Block& block) {
  return children(block);
}

void forEachId(const Block& block, const std::function<void(const std::string&)>& visit) {
  if (const auto* id = std::get_if<std::string>(&block.form)) {
    visit(*id);
  } else if (const auto* standby = std::get_if<Standby>(&block.form)) {
    for (const std::string& member : standby->active) visit(member);
    for (const std::string& member : standby->spares) visit(member);
  } else {
    for (const Block* child : childrenOf(block)) forEachId(*child, visit);
  }
}

}  // namespace roundhouse
