#pragma once

#include "core/report/result.h"

// A plan's ledger as figures, tables and charts. Every `Result` here must have one.

namespace roundhouse {

/// Its label says what becomes of failed parts.
Figure totalFigure(const Result& result);
Figure workFigure(const Ledger& ledger);
Figure failuresFigure(const Ledger& ledger);

/// The treatment that all parts share; nothing if they differ.
std::optional<OnFailure> commonTreatment(const Evaluator& evaluator);
/// What becomes of failed parts, in a sentence.
Message failureAssumption(const Evaluator& evaluator);
/// That, and whatever else the ledger takes for granted.
std::vector<Message> ledgerAssumptions(const Evaluator& evaluator);

/// The lines, beside those of a rival that the same evaluator has judged, if there is one.
Table ledgerTable(const Result& result, const Result* rival);
/// For each part: its failures and costs in this plan, and whether replacing it early pays.
Table partsTable(const Result& result);

/// What has been spent by some point: a usage, or in a timetable a day number.
struct Spending {
  double at = 0;
  Costs soFar;
};
/// From the start to the end of the result's scope, with each visit counted at its own point.
std::vector<Spending> spendingOf(const Result& result);
Chart costChart(const Result& result, const Result* rival);

}  // namespace roundhouse
