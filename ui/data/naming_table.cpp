#include "ui/data/naming_table.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QStandardItemModel>

#include "ui/common/widgets.h"

namespace roundhouse::ui {
namespace {

constexpr int kVerdictRole = Qt::UserRole + 1;
constexpr int kTargetRole = Qt::UserRole + 2;
constexpr int kChoiceColumn = 1;

QTableWidgetItem* itemOf(const QString& text, Qt::Alignment alignment = Qt::AlignLeft) {
  auto* item = new QTableWidgetItem(text);
  item->setTextAlignment(alignment | Qt::AlignVCenter);
  return item;
}

}  // namespace

NamingTable::NamingTable(QWidget* parent) : QTableWidget(parent), choices_(new QStandardItemModel(this)) {
  setObjectName("namings");
  setAccessibleName(tx("Work that has no name yet"));
  const QStringList titles{tx("In the orders"), tx("Is"), tx("Planned"), tx("Failures"), tx("Spent"), tx("Example")};
  setColumnCount(static_cast<int>(titles.size()));
  setHorizontalHeaderLabels(titles);
  horizontalHeader()->setStretchLastSection(true);
  horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
  verticalHeader()->hide();
  setEditTriggers(NoEditTriggers);
  setSelectionMode(ExtendedSelection);
  setSelectionBehavior(SelectRows);
  setTabKeyNavigation(false);
  setShowGrid(false);
  setAlternatingRowColors(true);
}

void NamingTable::offer(const std::vector<Proposal>& proposals, const Project& project) {
  setRowCount(0);
  shown_.clear();
  choices_->clear();
  const auto addChoice = [this](const QString& text, Verdict verdict, const std::string& target = {}) {
    auto* item = new QStandardItem(text);
    item->setData(static_cast<int>(verdict), kVerdictRole);
    item->setData(qt(target), kTargetRole);
    choices_->appendRow(item);
  };
  addChoice(tx("A part that wears or fails"), Verdict::Part);
  addChoice(tx("A task that recurs"), Verdict::Task);
  addChoice(tx("Other work, to be ignored"), Verdict::Ignore);
  addChoice(tx("To be decided later"), Verdict::Later);
  // By name, and those that are likely to be parts or tasks first.
  std::vector<std::tuple<bool, QString, std::string>> targets;
  targets.reserve(project.components.size() + project.tasks.size());
  for (const Component& component : project.components)
    targets.emplace_back(false, qt(component.label()), component.id);
  for (const Task& task : project.tasks) targets.emplace_back(false, qt(task.label()), task.id);
  for (const Proposal& proposal : proposals) {
    const auto& [phrase, verdict, target] = proposal.suggestion;
    targets.emplace_back(verdict != Verdict::Part && verdict != Verdict::Task, qt(phrase), phrase);
  }
  std::ranges::sort(targets);
  for (const auto& [unlikely, name, target] : targets) addChoice(tx("The same as %1", name), Verdict::SameAs, target);
  const Words words(project.usageUnit, project.currency);
  setRowCount(static_cast<int>(proposals.size()));
  for (int row = 0; row < rowCount(); ++row) {
    const Proposal& proposal = proposals[row];
    const auto chosen = chosen_.find(proposal.suggestion.phrase);
    const Naming& naming = shown_.emplace_back(chosen == chosen_.end() ? proposal.suggestion : chosen->second);
    auto* box = new Dropdown("naming " + qt(naming.phrase), qt(naming.phrase));
    box->setModel(choices_);

    connect(box, &QComboBox::activated, this, [this, box, row] {
      decide(row, static_cast<Verdict>(box->currentData(kVerdictRole).toInt()),
             box->currentData(kTargetRole).toString().toStdString());
      Q_EMIT changed();
    });
    setCellWidget(row, kChoiceColumn, box);
    showVerdict(row);
    const auto figure = [&](std::optional<double> value) {
      return itemOf(value > 0 ? words(asCount(value.value_or(0))) : QString(), Qt::AlignRight);
    };
    int column = 0;
    for (QTableWidgetItem* item :
         {itemOf(qt(naming.phrase)), itemOf({}), figure(proposal.planned), figure(proposal.failures),
          figure(proposal.money), itemOf("   " + qt(proposal.example).simplified())})
      setItem(row, column++, item);
  }
  resizeColumnsToContents();
  setColumnWidth(0, std::min(columnWidth(0) + fontMetrics().height(), 16 * fontMetrics().height()));
  setColumnWidth(kChoiceColumn, 15 * fontMetrics().height());
}

void NamingTable::showVerdict(int row) {
  auto* box = qobject_cast<QComboBox*>(cellWidget(row, kChoiceColumn));
  const Naming& naming = shown_[row];
  box->setCurrentIndex(naming.verdict == Verdict::SameAs
                           ? box->findData(qt(naming.target), kTargetRole)
                           : box->findData(static_cast<int>(naming.verdict), kVerdictRole));
}

void NamingTable::decide(int row, Verdict verdict, const std::string& target) {
  Naming& own = shown_[row];
  own = {own.phrase, verdict, target};
  chosen_[own.phrase] = own;
  showVerdict(row);
}

void NamingTable::keyPressEvent(QKeyEvent* event) {
  static const std::map<int, Verdict> verdicts{{Qt::Key_P, Verdict::Part},
                                               {Qt::Key_T, Verdict::Task},
                                               {Qt::Key_I, Verdict::Ignore},
                                               {Qt::Key_L, Verdict::Later},
                                               {Qt::Key_M, Verdict::SameAs}};
  std::set<int> rows;
  for (const QModelIndex& index : selectionModel()->selectedRows()) rows.insert(index.row());
  const auto verdict = verdicts.find(event->key());
  if (verdict == verdicts.end() || rows.empty() ||
      event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier))
    return QTableWidget::keyPressEvent(event);
  const int last = *rows.rbegin();
  // Work is not lost by being merged into a phrase that was still undecided.
  for (const int row : verdict->second == Verdict::SameAs ? rows : std::set<int>()) {
    const Verdict own = shown_[row].verdict;
    if (const Verdict first = shown_[*rows.begin()].verdict;
        (first == Verdict::Later || first == Verdict::Ignore) && (own == Verdict::Part || own == Verdict::Task))
      decide(*rows.begin(), own, {});
  }
  const std::string target =
      verdict->second == Verdict::SameAs ? shown_[rows.extract(rows.begin()).value()].phrase : std::string();
  for (const int row : rows) decide(row, verdict->second, target);
  setCurrentCell(std::min(last + 1, rowCount() - 1), 0,
                 QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
  Q_EMIT changed();
}

std::vector<Naming> NamingTable::namings() const {
  return shown_;
}

}  // namespace roundhouse::ui
