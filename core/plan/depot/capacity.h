#pragma once

#include <limits>

#include "core/plan/depot/running.h"
#include "core/plan/depot/vehicle.h"

namespace roundhouse::fleet {

inline constexpr double kNoLimit = std::numeric_limits<double>::infinity();
/// What sums of hours may pass a limit by.
inline constexpr double kCapacityTolerance = 1e-7;

/// Something of which the depot has only so much on a working day.
struct Resource {
  enum class Kind : std::uint8_t {
    Bays,  ///< In hours, as are labour and equipment.
    Labour,
    Units,
    UnitsOfType,
    Equipment,
    Skill,  ///< The hours of the people who have it.
  };
  Kind kind = Kind::Bays;
  std::string id;  ///< Of the type, the equipment or the skill.

  bool countsUnits() const { return kind == Kind::Units || kind == Kind::UnitsOfType; }
};

/// What one visit asks of the depot.
struct Demand {
  /// It is held from this hour of the visit on.
  struct Equipment {
    int resource = 0;
    double from = 0;
    double hours = 0;
  };

  double hours = 0;
  double labour = 0;
  int type = -1;                               ///< The resource that limits its unit's type, if any does.
  std::vector<Equipment> equipment;            ///< Each resource once.
  std::vector<std::pair<int, double>> skills;  ///< The labour that takes each.
  double outside = 0;                          ///< The last of its hours, at a supplier's.

  /// Adds a task's. The tasks that need equipment are done first, one after the other.
  void addEquipment(std::span<const Equipment> more);
  void addSkill(int resource, double more);
  /// Adds the work of `more`, which is a visit of its own with the stop `bare`.
  void add(const Demand& more, const Demand& bare);
};

/// An amount for each resource in each slot.
class Load {
 public:
  Load() = default;
  Load(int slots, int resources, double each = 0)
      : resources_(resources), amounts_(static_cast<std::size_t>(slots) * resources, each) {}

  double& at(int slot, int resource) { return amounts_[static_cast<std::size_t>(slot) * resources_ + resource]; }
  double at(int slot, int resource) const { return amounts_[static_cast<std::size_t>(slot) * resources_ + resource]; }

 private:
  int resources_ = 0;
  std::vector<double> amounts_;
};

/// The depot's limits, slot by slot, and how a visit draws on them.
class Capacity {
 public:
  // The resources that every depot has.
  static constexpr int kBays = 0;
  static constexpr int kLabour = 1;
  static constexpr int kUnits = 2;

  Capacity() = default;
  Capacity(const Project& project, const FleetStudy& study, std::span<const Vehicle> units, const Workdays& workdays);

  const std::vector<Resource>& resources() const { return resources_; }
  /// -1 if nothing limits it.
  int indexOf(Resource::Kind kind, std::string_view id) const;
  double most(int slot, int resource) const { return most_.at(slot, resource); }
  /// On any day.
  bool hasLimit(int resource) const { return limited_[resource]; }
  /// The people's hours for all work; kNoLimit if the study does not say.
  double crewIn(int slot) const { return crew_[slot].hours; }
  /// Those of them that are kept free of planned work.
  double reserveIn(int slot) const { return crew_[slot].reserve; }
  void keepInReserve(int slot, double hours);

  /// How many bays, or pieces of this equipment, there are.
  int countIn(int slot, int resource) const;
  /// A unit that only goes to a supplier does not stop in a bay first.
  double hoursInBay(const Demand& demand) const {
    const double own = demand.hours - demand.outside;
    return demand.outside > 0 && own <= stopHours_ + kCapacityTolerance ? 0 : own;
  }
  Load emptyLoad() const { return {slots_, static_cast<int>(resources_.size())}; }

  /// Whether an empty depot has room for such a visit in any slot up to this one.
  bool couldTake(const Demand& demand, int length, int lastSlot) const;
  bool couldTakeIn(const Demand& demand, int length, int first) const;

  /// Calls `use(slot, resource, amount)` for all that a visit takes which begins in the slot `first` and lasts
  /// `length`. It works a whole shift on each day but its last, and its labour goes by its hours.
  template <class Use>
  void spread(const Demand& demand, int first, int length, Use use) const {
    const double inBay = hoursInBay(demand);
    for (int slot = std::max(first, 0); slot < first + length; ++slot) {
      if (const double hours = std::min(dayHours_, inBay - (slot - first) * dayHours_);
          hours > 0 || demand.outside <= 0) {
        const double share = inBay > 0 ? hours / inBay : 1;
        use(slot, kBays, shareBays_ ? hours : dayHours_);
        use(slot, kLabour, share * demand.labour);
        for (const auto& [skill, labour] : demand.skills) use(slot, skill, share * labour);
      }
      use(slot, kUnits, 1.0);
      if (demand.type >= 0) use(slot, demand.type, 1.0);
      for (const Demand::Equipment& own : demand.equipment) {
        const double from = own.from - (slot - first) * dayHours_;
        use(slot, own.resource, std::max(0.0, std::min(dayHours_, from + own.hours) - std::max(0.0, from)));
      }
    }
  }

 private:
  struct Crew {
    double hours = kNoLimit;
    double reserve = 0;
    double open = 0;  // The hours of one bay.
    int bays = 0;
  };

  std::vector<Resource> resources_;
  int slots_ = 0;
  double dayHours_ = 0;
  double stopHours_ = 0;
  bool shareBays_ = false;
  Load most_;
  std::vector<Crew> crew_;
  std::vector<bool> limited_;
};

}  // namespace roundhouse::fleet
