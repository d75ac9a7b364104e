#include "core/schema/message.h"

namespace roundhouse {

Message nameList(const std::vector<std::string>& names, std::size_t most) {
  std::vector<Message> shown;
  for (std::size_t i = 0; i < names.size() && i < most; ++i) shown.push_back(verbatim(names[i]));
  return names.size() > most ? say("%1 and %2 more", shown, names.size() - most) : verbatim(shown);
}

}  // namespace roundhouse
