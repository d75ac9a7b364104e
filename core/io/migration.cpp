#include "core/io/migration.h"

#include <algorithm>
#include <array>
#include <cassert>

namespace roundhouse {
namespace {

struct NewKey {
  int version;              ///< The first in which it has a meaning.
  Area area;                ///< Project, or one of kItemLists.
  std::string_view method;  ///< Of a study; empty for every item of the area.
  std::string_view key;
};

/// Every version keeps unknown keys without effect, so an older file may already use one of these for its own ends.
constexpr auto kNewKeys = std::to_array<NewKey>({
    {2, Area::Project, "", "parts"},
    {2, Area::Project, "", "usage_per_year"},
    {2, Area::Component, "", "part"},
    {2, Area::Component, "", "on_failure"},
    {2, Area::Study, "stops", "minimise"},
    {2, Area::Study, "stops", "on_failure"},
    {2, Area::Study, "calendar", "on_failure"},
    {2, Area::Study, "fleet", "on_failure"},
    {2, Area::Study, "grouping", "solver"},
    {2, Area::Study, "overhaul", "time_limit"},
});

struct ItemList {
  Area area;
  std::string_view key;
  std::string_view idKey;
};

constexpr auto kItemLists = std::to_array<ItemList>({
    {Area::Component, "components", "id"},
    {Area::Study, "studies", "id"},
    {Area::Unit, "fleet", "unit"},
});

consteval bool everyNewKeyIsLookedFor() {
  return std::ranges::all_of(kNewKeys, [](const NewKey& added) {
    return added.area == Area::Project || std::ranges::count(kItemLists, added.area, &ItemList::area) > 0;
  });
}
static_assert(everyNewKeyIsLookedFor());

void retireKeys(Value& record, const Place& place, int version, std::vector<RetiredKey>& retired) {
  for (const NewKey& added : kNewKeys) {
    if (added.version <= version || added.area != place.area || !record.find(added.key)) continue;
    if (!added.method.empty() && record["method"].text() != added.method) continue;
    std::string keptAs = std::string(added.key) + "_v" + std::to_string(version);
    while (record.find(keptAs)) keptAs += '_';
    std::ranges::find(record.editRecord(), added.key, &Record::value_type::first)->first = keptAs;
    retired.push_back({place, std::string(added.key), keptAs, added.version});
  }
}

/// From version 2 on, a simulation that does not say follows each part.
void stateVersion1Defaults(Value& file) {
  Value* simulation = file.find("simulation");
  if (simulation && simulation->isRecord() && (*simulation)["on_failure"].isNull())
    simulation->set("on_failure", "leave");
}

}  // namespace

Problem RetiredKey::notice() const {
  return warning("retired_key", place,
                 say(R"(the key "%1" had no effect in this file's version, so it is kept as "%2" and still has none; )"
                     R"("version": %3 in the file would make it count)",
                     key, keptAs, meaningfulFrom));
}

std::vector<RetiredKey> migrate(Value& file, int version) {
  assert(version >= kOldestFormatVersion && version <= kFormatVersion);
  std::vector<RetiredKey> retired;
  retireKeys(file, {.area = Area::Project}, version, retired);
  for (const ItemList& list : kItemLists) {
    Value* items = file.find(list.key);
    if (!items || !items->isList()) continue;
    for (Value& item : items->editList()) retireKeys(item, {list.area, item[list.idKey].asName()}, version, retired);
  }
  if (version == 1) stateVersion1Defaults(file);
  return retired;
}

}  // namespace roundhouse
