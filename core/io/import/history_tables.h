#pragma once

#include "core/edit/learn.h"
#include "core/io/import/imports.h"

namespace roundhouse {

struct HistoryTable {
  std::string name;
  std::shared_ptr<const std::string> bytes;
  const TableKind* kind = nullptr;  ///< Null for the one that fits best.
  ReadOptions options;
};

struct TablesRead {
  struct One {
    const TableKind* kind = nullptr;
    ReadOptions options;  ///< With what was remembered.
    Message summary;
    Problems problems;
    bool failed = false;
  };
  std::vector<One> tables;  ///< In the order given.
  Arrived arrived;          ///< Of no use if any table has failed.
  Problems leftOut;
  Problems warnings;  ///< Of the tables together.

  bool failed() const { return std::ranges::any_of(tables, &One::failed); }
};

/// The kind that a table with these headers was learned from as, or else the likeliest of those that `among` admits, if
/// given.
const TableKind& guessKindRemembering(const std::string& bytes, const Project& project,
                                      bool (*among)(const TableKind&) = nullptr);

/// Adds lists of units, work orders and readings to a project. What the options leave open is read as it was for a
/// table with the same headers, and how each was read is kept in the project. Throws only Cancelled.
TablesRead readHistoryTables(const Project& project, const std::vector<HistoryTable>& tables, std::optional<int> asOf,
                             const std::stop_token& stop = {});

}  // namespace roundhouse
