#pragma once

#include <stop_token>

#include "core/report/result.h"

namespace roundhouse {

/// "Availability", with what is assumed of the project's repairs.
Message availabilityLabel(const Project& project);

/// Whether any failure takes time, without which there is nothing to say.
bool hasRepairTimes(const Project& project);

/// The system with its failures mended and no planned work: its long run, each part's share of the downtime, and with a
/// `span` its curve. It is exact where the parts are independent, and else simulated. Throws BadInput and Cancelled.
Findings analyseAvailability(const Project& project, const std::string& conditions, std::optional<double> span,
                             const std::stop_token& stop = {});

}  // namespace roundhouse
