// The flags and checks that several commands have.
#pragma once

#include <CLI/CLI.hpp>

#include "app/cli/command.h"

namespace roundhouse::cli {

/// `range` says in words what `holds`.
CLI::Validator number(const std::string& range, bool (*holds)(double));
/// Empty for a date.
std::string dateRefusal(const std::string& day);

void declareReading(CLI::App& sub, ReadOptions& options);
void declareLearn(CLI::App& sub, LearnCommandOptions& options);
void declareIncident(CLI::App& sub, IncidentOptions& options);
void declareStudy(CLI::App& sub, StudyOptions& options);
/// What a study is run on: a scenario, or another fleet.
void declareInputs(CLI::App& sub, StudyOptions& options);

}  // namespace roundhouse::cli
