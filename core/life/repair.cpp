#include "core/life/repair.h"

#include <cmath>

#include "core/numeric/special.h"

namespace roundhouse {
namespace {

constexpr double kUsualRepairSpread = 0.5;

}  // namespace

double meanOutageOf(const Component& component) {
  return component.spareWait.value_or(0) + component.failureWork().hours;
}

RepairTime::RepairTime(const Component& component)
    : law_(component.failureWork().hours > 0 ? component.repairTimes.value_or(RepairTimes::Fixed) : RepairTimes::Fixed),
      mean_(component.failureWork().hours),
      sigma_(std::sqrt(std::log1p(std::pow(component.repairSpread.value_or(kUsualRepairSpread), 2)))),
      mu_(std::log(mean_) - sigma_ * sigma_ / 2) {}

double RepairTime::beyond(double hours) const {
  if (hours < 0 || law_ == RepairTimes::Fixed) return hours < mean_ ? 1 : 0;
  return law_ == RepairTimes::Exponential ? std::exp(-hours / mean_) : normalCdf((mu_ - std::log(hours)) / sigma_);
}

double RepairTime::hoursAt(double chance) const {
  if (law_ == RepairTimes::Fixed) return mean_;
  return law_ == RepairTimes::Exponential ? -mean_ * std::log(chance) : std::exp(mu_ - sigma_ * normalQuantile(chance));
}

}  // namespace roundhouse
