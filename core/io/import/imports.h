#pragma once

#include "core/fit/life_data.h"
#include "core/history/intake.h"
#include "core/io/import/records.h"
#include "core/model/project.h"
#include "core/schema/table.h"

namespace roundhouse {

/// What a table comes to.
struct Import {
  Records records;  ///< With every problem. If it has failed, the rest is of no use.
  Message summary;
  std::optional<Project> project;  ///< For tables that change the project: as it would be afterwards.
  Table changes;
  Observations observations;  ///< For tables that laws are fitted to.
  Batch batch;                ///< For tables that go into the history.
};

/// A kind of table that can be imported.
struct TableKind {
  std::string_view key;
  Message label;
  Message help;
  std::vector<Meaning> (*meanings)(const Project&);
  /// Makes sense of the records. It may meet cells that have already been refused, which read as empty.
  void (*interpret)(const Project&, const ReadOptions&, Import&);
  /// The headers of a blank table.
  std::vector<std::string> (*templateHeaders)(const Project&);
  /// What speaks for or against this kind in a table's first rows, beyond its headers, each of which counts about 2.
  int (*odds)(const Records&) = nullptr;

  Import read(std::string bytes, const std::string& fileName, const Project& project, const ReadOptions& options,
              const Steering& steering = {}) const;
  /// A CSV file with only the headers.
  std::string blankTemplate(const Project& project) const;
};

const std::vector<TableKind>& tableKinds();
/// Throws BadInput for an unknown key.
const TableKind& tableKind(std::string_view key);

/// Whether the kind is one of those that the project learns from: units, work orders and readings.
bool isLearnedFrom(const TableKind& kind);
/// The kind whose headers the table has most of.
const TableKind& guessKind(const std::string& bytes, const Project& project);

/// The same among these, by what `glancesAt` gives.
const TableKind& likeliestOf(const std::vector<const TableKind*>& kinds, const std::vector<std::string>& glances,
                             const Project& project);

TableKind fleetKind();
TableKind unitsKind();
TableKind workOrdersKind();
TableKind readingsKind();
TableKind componentsKind();
TableKind usageKind();
TableKind livesKind();
TableKind historyKind();
TableKind wearKind();
TableKind inspectionsKind();
TableKind catalogueKind();
TableKind regionsKind();
TableKind peopleKind();
/// Tasks, vehicle types, tasks last done, dated changes, stock and orders.
std::vector<TableKind> depotKinds();

/// The chosen study if it has this method, or else the first that has, or else a new one.
Study& studyFor(Project& project, const ReadOptions& options, std::string_view method);

/// "odometer (km)".
std::string withUnit(const std::string& header, const Project& project);

}  // namespace roundhouse
