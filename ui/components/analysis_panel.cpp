#include "ui/components/analysis_panel.h"

#include <QHBoxLayout>
#include <QPushButton>
#include <QSpinBox>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>
#include <numeric>

#include "core/life/starters.h"
#include "core/model/study_inputs.h"
#include "core/report/availability_report.h"
#include "core/report/system_report.h"
#include "core/system/analysis.h"
#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/components/availability_view.h"
#include "ui/forms/editor.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/shade_legend.h"
#include "ui/plots/shades.h"

namespace roundhouse::ui {

namespace {

/// A block has no room for more nines.
constexpr double kMostOnBlock = 0.99999;
/// The usual usage is chosen anew only once the curve's span has moved so far from it that it tells nothing.
constexpr double kFurthestFromSpan = 200;
/// The curve runs this much beyond a usage that lies past its usual end.
constexpr double kRoomBeyondCursor = 1.25;

}  // namespace

AnalysisPanel::AnalysisPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent),
      workspace_(workspace),
      at_(makeOption("at")),
      target_(makeOption("target")),
      figures_(new LineNote("systemFigures")),
      advice_(emptyPane()),
      cutCount_(new Note({}, &Theme::faint)),
      conditions_(new Dropdown("analysisConditions", tx("Conditions"))),
      colouring_(new Dropdown("colouring", tx("Colour the blocks by"))),
      topic_(new Dropdown("analysisTopic", tx("Show"))),
      legend_(new ShadeLegend),
      stack_(new QStackedWidget),
      curve_(new ChartView),
      uptime_(new ChartView),
      curves_(new QStackedWidget),
      availability_(new AvailabilityView),

      importance_(new TableView),
      cutSets_(new TableView),
      requirements_(new TableView),
      order_(new QSpinBox) {
  curve_->setObjectName("systemCurve");
  curve_->pinCursor();
  colouring_->offer({{"reliability", tx("Colour by reliability")},
                     {"criticality", tx("Colour by importance")},
                     {"", tx("No colours")}},
                    "reliability");
  for (Dropdown* box : {conditions_, colouring_, topic_}) box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
  auto* line = new QHBoxLayout;
  line->addWidget(new QLabel(tx("Judge at")));
  line->addWidget(at_);
  line->addWidget(figures_, 1);
  line->addWidget(conditions_);
  line->addWidget(topic_);
  auto* key = new QHBoxLayout;
  key->addWidget(colouring_);
  key->addWidget(legend_, 1);
  key->addWidget(buttonFor(
      makeAction(this, "designOnDiagram", tx("Design redundancy"),
                 [this] { attempt(this, tx("No design was started."), [this] { workspace_.startDesign(cursor_); }); }),
      tx("Find where more units would help this diagram most, within a budget")));
  auto* splitter = new QSplitter;
  uptime_->setObjectName("availabilityCurve");
  for (ChartView* chart : {curve_, uptime_}) curves_->addWidget(chart);
  splitter->addWidget(curves_);
  splitter->addWidget(makeTopics());
  splitter->setSizes({500, 500});
  stack_->addWidget(advice_);
  stack_->addWidget(splitter);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->setSpacing(3);
  layout->addLayout(key);
  layout->addLayout(line);
  layout->addWidget(stack_, 1);

  connect(&workspace.document(), &Document::changed, this, &AnalysisPanel::analyse);
  connect(&workspace.document(), &Document::replaced, this, [this] {
    std::tie(cursor_, stored_, before_) = std::tuple(std::nullopt, std::nullopt, std::nullopt);
    cursorIsChosen_ = false;
    reading_ = {};
    cutSetsWanted_ = false;
    showAdvice({});
  });
  connect(&workspace, &Workspace::selectionChanged, this, &AnalysisPanel::showCurves);
  connect(conditions_, &QComboBox::activated, this, [this] {
    asked_.reset();
    analyse();
  });
  connect(colouring_, &QComboBox::activated, this, &AnalysisPanel::readCursor);
  connect(curve_, &ChartView::cursorMoved, this, [this](std::optional<double> usage) {
    if (usage.value_or(0) <= 0) return;
    std::tie(cursor_, cursorIsChosen_) = std::pair(roughly(*usage, 3), true);
    readCursor();
  });
  connect(importance_, &QTableView::clicked, this, [this](const QModelIndex& index) {
    const std::string id = reading_.blocks[importance_->rowOf(index)].id;
    if (findById(workspace_.project().commonCauses, id)) workspace_.select({Area::Cause, id});
    if (findById(workspace_.project().components, id)) workspace_.select({Area::Component, id});
  });
}

Editor* AnalysisPanel::makeOption(std::string_view key) {
  Editor* editor = makeEditor(*AnalysisOptions::schema().field(key),
                              {[this]() -> const Project& { return workspace_.project(); }}, false);
  editor->setFixedWidth(7 * fontMetrics().height());
  editor->complain = [this](const QString& why) {
    if (!why.isEmpty()) figures_->setText(why);
  };
  editor->commit = [this, key](const Change& change) {
    const Problems refusal = workspace_.document().edit(tx("Change %1", change.label), [&](Project& project) {
      Value options = encode(project.analysis.value_or(AnalysisOptions()));
      options.set(key, change.value);
      project.analysis = options.record().empty() ? std::nullopt : std::optional(decode<AnalysisOptions>(options));
    });
    // The curve may have been clicked since the same usage was typed.
    if (key == "at" && refusal.empty()) {
      std::tie(cursor_, cursorIsChosen_) =
          std::pair(decode<std::optional<double>>(change.value), !change.value.isNull());
      readCursor();
    }
    return capitalised(Words()(refusal));
  };
  return editor;
}

double AnalysisPanel::target() const {
  return requirementTarget(workspace_.project());
}

QWidget* AnalysisPanel::makeRequirements() {
  requirements_->setObjectName("requirements");
  auto* pane = new QWidget;
  auto* grid = new QGridLayout(pane);
  grid->setContentsMargins(0, 3, 0, 0);
  grid->addWidget(new QLabel(tx("Target")), 0, 0);
  grid->addWidget(target_, 0, 1);
  grid->addWidget(requirements_, 1, 0, 1, 3);
  grid->setColumnStretch(2, 1);
  return pane;
}

QWidget* AnalysisPanel::makeTopics() {
  importance_->setObjectName("importance");
  cutSets_->setObjectName("cutSets");
  cutSets_->setAccessibleName(tx("Cut sets"));
  order_->setRange(1, kHighestCutOrder);
  order_->setValue(4);
  order_->setPrefix(tx("Up to order") + " ");
  order_->setAccessibleName(tx("Up to order"));
  order_->setToolTip(plainTip(tx("The most parts in one set.")));
  auto* find = new QPushButton(tx("Find"));
  find->setObjectName("findCutSets");
  find->setToolTip(plainTip(tx("List the smallest sets of parts whose failure together fails the system.")));
  connect(find, &QPushButton::clicked, this, [this] {
    cutSetsWanted_ = true;
    findCutSets();
  });
  auto* cuts = new QWidget;
  auto* grid = new QGridLayout(cuts);
  grid->setContentsMargins(0, 3, 0, 0);
  grid->addWidget(order_, 0, 0);
  grid->addWidget(find, 0, 1);
  grid->addWidget(cutCount_, 0, 2);
  grid->addWidget(cutSets_, 1, 0, 1, 3);
  grid->setColumnStretch(2, 1);
  auto* topics = new QStackedWidget;
  for (QWidget* topic : std::initializer_list<QWidget*>{importance_, cuts, makeRequirements(), availability_})
    topics->addWidget(topic);
  topic_->offer({{"importance", tx("Importance")},
                 {"cuts", tx("Cut sets")},
                 {"allocation", tx("Requirements")},
                 {"availability", tx("Availability")}},
                "importance");
  connect(topic_, &QComboBox::activated, topics, &QStackedWidget::setCurrentIndex);
  connect(topic_, &QComboBox::activated, this, &AnalysisPanel::readCursor);
  connect(topic_, &QComboBox::activated, this, &AnalysisPanel::findAvailability);
  return topics;
}

void AnalysisPanel::showEvent(QShowEvent* /*event*/) {
  analyse();
}

void AnalysisPanel::showAdvice(const QString& text) {
  analysis_.reset();
  for (Worker* worker : {&curveWorker_, &cursorWorker_, &cutWorker_, &availabilityWorker_}) worker->cancel();
  advice_->setText(text);
  figures_->clear();
  legend_->showShades({});
  stack_->setCurrentIndex(0);
  Q_EMIT readingsChanged({});
}

void AnalysisPanel::analyse() {
  if (!isVisible()) return;
  const Project& project = workspace_.project();
  Dropdown::Options options{{"", tx("As rated")}};
  for (const Conditions& conditions : project.conditions) options.emplace_back(conditions.id, qt(conditions.id));
  conditions_->offer(options, findById(project.conditions, conditions_->currentKey()) ? conditions_->currentKey() : "");
  conditions_->setVisible(options.size() > 1);
  const auto inputs = std::make_shared<const Project>(systemOf(project));
  if (const std::optional<double> stored = project.analysis.value_or(AnalysisOptions()).at;
      std::exchange(stored_, stored) != stored)
    std::tie(cursor_, cursorIsChosen_) = std::pair(stored, stored.has_value());
  if (asked_ && *asked_ == *inputs && (analysis_ || curveWorker_.isBusy())) return readCursor();
  asked_ = inputs;
  if (project.components.empty()) {
    showAdvice(tx("The system's reliability shows here once it has a block."));
    return;
  }
  if (!analysis_) advice_->setText(tx("Working…"));

  const auto work = [inputs, last = analysis_, conditions = conditions_->currentKey(),
                     leastSpan = cursor_.value_or(0) * kRoomBeyondCursor](const Worker::Link& link) {
    return std::make_shared<const SystemAnalysis>(
        SystemAnalysis::of(inputs, conditions, leastSpan, last.get(), link.stop));
  };
  curveWorker_.start(
      work,
      [this](std::shared_ptr<const SystemAnalysis> analysis) {
        analysis_ = std::move(analysis);
        stack_->setCurrentIndex(1);
        showCurves();
        readCursor();
        findAvailability();
      },
      [this](const Problems& problems) {
        showAdvice(tx("The system cannot be worked out yet.") + "\n" +
                   workspace_.document().words()(Problems(
                       problems.begin(), problems.begin() + std::min<std::ptrdiff_t>(3, std::ssize(problems)))));
      });
}

void AnalysisPanel::showCurves() {
  if (!analysis_) return;
  const Place& selected = workspace_.selection();
  const int chosen = selected.area == Area::Component ? indexById(analysis_->project->components, selected.id) : -1;
  curve_->showChart(
      systemChart(*analysis_->project, *analysis_->structure, analysis_->usages, analysis_->curves, chosen),
      workspace_.document().words());
}

void AnalysisPanel::readCursor() {
  target_->showValue(target());
  if (!analysis_) return at_->showValue(encode(cursor_));
  const double span = analysis_->span;
  const bool tellsNothing =
      !cursor_ || *cursor_ > span * std::sqrt(kFurthestFromSpan) || *cursor_ < span / kFurthestFromSpan;
  if (tellsNothing && !cursorIsChosen_) cursor_ = usualUsageIn(span);
  const double usage = cursor_.value();
  at_->showValue(usage);
  if (usage > analysis_->usages.back() && !curveWorker_.isBusy()) {
    asked_.reset();
    return analyse();
  }
  curve_->setCursorAt(usage);
  cursorWorker_.start([analysis = analysis_, usage, wanted = topic_->currentKey() == "allocation" ? target() : 0](
                          const Worker::Link& link) { return SystemReading::of(*analysis, usage, wanted, link.stop); },
                      [this](SystemReading reading) { showCursor(std::move(reading)); });
}

void AnalysisPanel::showCursor(SystemReading reading) {
  const bool moved = reading.usage != reading_.usage;
  const bool edited = reading.project != reading_.project;
  if (moved) before_.reset();
  if (!moved && reading.system.works != reading_.system.works) before_ = reading_.system.works;
  reading_ = std::move(reading);
  const Words words = workspace_.document().words();
  const Message now = verbatim(asProbability(reading_.system.works));
  figures_->setText(words(say("Reliability %1  ·  mean life %2  ·  one in ten has failed by %3",
                              before_ ? say("%1 (was %2)", now, asProbability(*before_)) : now,
                              asUsage(analysis_->mean), asUsage(analysis_->b10))));
  importance_->show(reading_.importance, words);
  requirements_->show(reading_.requirements, words);
  const std::string colouring = colouring_->currentKey();
  DiagramScene::Readings readings;
  for (const auto& [id, reliability, criticality] : reading_.blocks) {
    if (colouring == "reliability")
      readings[id] = {reliability > kMostOnBlock ? ">" + words.exact(kMostOnBlock, Unit::Probability) + "%"
                                                 : words(asProbability(reliability)),
                      shadeOf(reliability)};
    if (colouring == "criticality" && criticality)
      readings[id] = {words(Quantity{*criticality, Unit::Share}), shadeOf(1 - *criticality)};
  }
  QStringList shades;
  if (colouring == "reliability") shades = shadeLabels(words);
  if (colouring == "criticality") {
    for (const double limit : kShadeLimits) shades << "≤" + words(Quantity{1 - limit, Unit::Share});
    shades << ">" + shades.back().mid(1);
  }
  legend_->showShades(shades);
  Q_EMIT readingsChanged(readings);
  if (moved || edited) findCutSets();
}

void AnalysisPanel::findCutSets() {
  cutSets_->show({}, {});
  cutCount_->setText(cutSetsWanted_ ? tx("Working…") : QString());
  if (!analysis_ || !cutSetsWanted_) return;
  const double usage = reading_.usage;
  cutWorker_.start(
      [analysis = analysis_, order = order_->value(), usage](const Worker::Link& link) {
        const CutSets cuts = minimalCutSets(*analysis->structure, order, kMostCutSetsListed, link.stop);
        Table table = cutSetTable(*analysis->project, *analysis->structure, cuts, analysis->life().inputsAt(usage));
        table.columns[1].label = say("Chance by %1", asUsage(usage));
        return std::pair(std::move(table), std::reduce(cuts.countByOrder.begin(), cuts.countByOrder.end()));
      },
      [this](std::pair<Table, double> found) {
        const Quantity count{found.second, Unit::Count};
        cutCount_->setText(found.second > kMostCutSetsListed ? tx("%1 found, %2 listed", count, kMostCutSetsListed)
                                                             : tx("%1 found", count));
        cutSets_->show(std::move(found.first), workspace_.document().words());
      },
      [this](const Problems& problems) { cutCount_->setText(Words()(problems)); });
}

void AnalysisPanel::findAvailability() {
  availabilityWorker_.cancel();
  curves_->show();
  if (!analysis_ || topic_->currentKey() != "availability") return curves_->setCurrentWidget(curve_);
  if (!hasRepairTimes(*analysis_->project)) {
    curves_->setCurrentWidget(curve_);
    return availability_->showAdvice(tx("No failure takes any time yet. Select a block, and give its work hours."));
  }
  availability_->showAdvice(tx("Working…"));
  availabilityWorker_.start(
      [analysis = analysis_](const Worker::Link& link) {
        return analyseAvailability(*analysis->project, analysis->conditions, analysis->span, link.stop);
      },
      [this](const Findings& found) {
        const Words words = workspace_.document().words();
        availability_->showFindings(found, words);
        if (!found.charts.empty()) uptime_->showChart(found.charts.front(), words);
        curves_->setCurrentWidget(uptime_);
        curves_->setVisible(!found.charts.empty());
      },
      [this](const Problems& problems) { availability_->showAdvice(Words()(problems)); });
}

}  // namespace roundhouse::ui
