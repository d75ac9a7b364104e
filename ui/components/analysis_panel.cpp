#include "ui/components/analysis_panel.h"

#include <QHBoxLayout>
#include <QPushButton>
#include <QSpinBox>
#include <QSplitter>
#include <QStackedWidget>
#include <numeric>

#include "core/model/items.h"
#include "core/model/study_inputs.h"
#include "core/model/validation.h"
#include "core/numeric/calculus.h"
#include "core/report/findings/scenario_inputs.h"
#include "core/system/allocation.h"
#include "core/system/analysis.h"
#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/plan/plan_gantt.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/shade_legend.h"

namespace roundhouse::ui {

struct AnalysisPanel::Analysis {
  std::shared_ptr<const Project> project;
  std::shared_ptr<const Structure> structure;
  std::string conditions;
  std::vector<double> usages;
  SystemLife::Curves curves;
  double mean = 0;
  double b10 = 0;
  Table allocation;

  SystemLife life() const { return {*project, structure, findById(project->conditions, conditions)}; }
};

struct AnalysisPanel::AtCursor {
  double usage = 0;
  Chance system;
  Table importance;
};

namespace {

bool sameStructure(const Project& a, const Project& b) {
  return std::ranges::equal(a.components, b.components, {}, &Component::id, &Component::id) && a.diagrams == b.diagrams;
}

}  // namespace

AnalysisPanel::AnalysisPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent),
      workspace_(workspace),
      figures_(new Note),
      advice_(emptyPane()),
      cutCount_(new Note({}, &Theme::faint)),
      conditions_(new Dropdown("analysisConditions", tx("Conditions"))),
      colouring_(new Dropdown("colouring", tx("Colour the blocks by"))),
      topic_(new Dropdown("analysisTopic", tx("Show"))),
      legend_(new ShadeLegend),
      stack_(new QStackedWidget),
      curve_(new ChartView),

      importance_(new TableView),
      cutSets_(new TableView),
      allocation_(new TableView),
      order_(new QSpinBox) {
  figures_->setObjectName("systemFigures");
  figures_->setToolTip(plainTip(tx("From today's ages, with no maintenance. Click the curve to move the cursor.")));
  curve_->setObjectName("systemCurve");
  curve_->pinCursor();
  colouring_->offer({{"reliability", tx("Colour by reliability")},
                     {"criticality", tx("Colour by importance")},
                     {"", tx("No colours")}},
                    "reliability");
  for (Dropdown* box : {conditions_, colouring_, topic_}) box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
  auto* line = new QHBoxLayout;
  line->addWidget(figures_, 1);
  line->addWidget(conditions_);
  line->addWidget(topic_);
  auto* key = new QHBoxLayout;
  key->addWidget(colouring_);
  key->addWidget(legend_, 1);
  auto* splitter = new QSplitter;
  splitter->addWidget(curve_);
  splitter->addWidget(makeTopics());
  splitter->setSizes({400, 600});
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
    cursor_.reset();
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
    cursor_ = usage;
    readCursor();
  });
  connect(importance_, &QTableView::clicked, this, [this](const QModelIndex& index) {
    const std::string& id = ranked_[importance_->rowOf(index)];
    if (findById(workspace_.project().components, id)) workspace_.select({Area::Component, id});
  });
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
  for (QWidget* topic : std::initializer_list<QWidget*>{importance_, cuts, allocation_}) topics->addWidget(topic);
  topic_->offer({{"importance", tx("Importance")}, {"cuts", tx("Cut sets")}, {"allocation", tx("Requirements")}},
                "importance");
  connect(topic_, &QComboBox::activated, topics, &QStackedWidget::setCurrentIndex);
  return topics;
}

void AnalysisPanel::showEvent(QShowEvent* /*event*/) {
  analyse();
}

void AnalysisPanel::showAdvice(const QString& text) {
  analysis_.reset();
  for (Worker* worker : {&curveWorker_, &cursorWorker_, &cutWorker_}) worker->cancel();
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
  const double target =
      (workspace_.plan().study() ? targetOf(*workspace_.plan().study()) : std::nullopt).value_or(0.99);
  if (asked_ && *asked_ == *inputs && askedTarget_ == target && (analysis_ || curveWorker_.isBusy())) return;
  std::tie(asked_, askedTarget_) = std::tie(inputs, target);
  if (project.components.empty()) {
    showAdvice(tx("The system's reliability shows here once it has a block."));
    return;
  }
  if (!analysis_) advice_->setText(tx("Working…"));

  const auto work = [inputs, last = analysis_, conditions = conditions_->currentKey(),
                     target](const Worker::Link& link) {
    const bool known =
        last && sameStructure(*last->project, *inputs) &&
        std::ranges::all_of(inputs->components, [](const Component& own) { return own.life.has_value(); });
    auto next = std::make_shared<Analysis>(
        Analysis{inputs, known ? last->structure : compileForAnalysis(*inputs, link.stop), conditions});
    const SystemLife life = next->life();
    const Program& program = next->structure->program;
    next->usages = evenlySpaced(0, interestingSpan(life, link.stop), program.steps().size() > 200'000 ? 60 : 400);
    next->curves = life.curves(next->usages);
    next->mean = life.mean(link.stop);
    next->b10 = life.usageAtFailed(0.1, link.stop);
    next->allocation = allocationTable(
        *inputs,
        allocate(*inputs, next->structure->groups.empty() ? program : compile(*inputs, Spares::Hot, link.stop).program,
                 target));
    next->allocation.columns.back().label = say("To reach %1", asProbability(target));
    return next;
  };
  curveWorker_.start(
      work,
      [this](std::shared_ptr<const Analysis> analysis) {
        analysis_ = std::move(analysis);
        stack_->setCurrentIndex(1);
        allocation_->show(analysis_->allocation, workspace_.document().words());
        showCurves();
        readCursor();
        findCutSets();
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
  if (!analysis_) return;
  const double span = analysis_->usages.back();
  const double usage = cursor_ && *cursor_ <= span ? *cursor_ : span / 4;
  curve_->setCursorAt(usage);
  cursorWorker_.start(
      [analysis = analysis_, usage](const Worker::Link& link) {
        const SystemLife life = analysis->life();
        return AtCursor{usage, life.chance(usage),
                        importanceTable(*analysis->project, *analysis->structure, life, usage, link.stop)};
      },
      [this](const AtCursor& reading) { showCursor(reading); });
}

void AnalysisPanel::showCursor(const AtCursor& reading) {
  const Words words = workspace_.document().words();
  figures_->setText(words(say("Reliability %1 at %2  ·  mean life %3  ·  one in ten has failed by %4",
                              asProbability(reading.system.works), asUsage(reading.usage), asUsage(analysis_->mean),
                              asUsage(analysis_->b10))));
  importance_->show(reading.importance, words);
  std::map<std::string, std::string> firstMember;
  for (std::size_t g = 0; g < analysis_->structure->groups.size(); ++g) {
    const Project& project = *analysis_->project;
    firstMember[inputName(project, *analysis_->structure, project.components.size() + g, true)] =
        project.components[analysis_->structure->groups[g].active.front()].id;
  }
  double worst = 1;
  for (const auto& row : reading.importance.rows) worst = std::min(worst, std::get<double>(row[1]));
  DiagramScene::Readings readings;
  ranked_.clear();
  for (const auto& row : reading.importance.rows) {
    const std::string& key = std::get<Term>(row[0]).key;
    ranked_.push_back(firstMember.contains(key) ? firstMember[key] : key);
    const double works = std::get<double>(row[1]);
    const double critical = std::get<double>(row[2]);
    if (colouring_->currentKey() == "reliability")
      readings[ranked_.back()] = {words(asProbability(works)), shadeOf(works, shadeLimits(worst))};
    if (colouring_->currentKey() == "criticality")
      readings[ranked_.back()] = {words(Quantity{critical, Unit::Share}), shadeOf(1 - critical, shadeLimits(0))};
  }
  QStringList shades;
  if (colouring_->currentKey() == "reliability") shades = shadeLabels(shadeLimits(worst), words);
  if (colouring_->currentKey() == "criticality") {
    for (const double limit : shadeLimits(0)) shades << "≤" + words(Quantity{1 - limit, Unit::Share});
    shades << ">" + shades.back().mid(1);
  }
  legend_->showShades(shades);
  Q_EMIT readingsChanged(readings);
}

void AnalysisPanel::findCutSets() {
  cutSets_->show({}, {});
  cutCount_->setText(cutSetsWanted_ ? tx("Working…") : QString());
  if (!analysis_ || !cutSetsWanted_) return;
  const double usage = cursor_.value_or(analysis_->usages.back() / 4);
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

}  // namespace roundhouse::ui
