#include "ui/data/fit_view.h"

#include <QCheckBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>
#include <set>

#include "core/edit/statements.h"
#include "core/fit/kept_lives.h"
#include "core/fit/trend.h"
#include "core/fit/use_fit.h"
#include "core/io/import/meanings.h"
#include "core/model/inheritance.h"
#include "core/report/fit_report.h"
#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/data/comparison_view.h"
#include "ui/data/import_dialog.h"
#include "ui/data/life_calculator.h"
#include "ui/plots/chart_view.h"

namespace roundhouse::ui {
namespace {

/// The component of this name, or else one that inherits its life from the part of this name; -1 if there is none.
int componentForLaw(const Project& project, const std::string& name) {
  if (const int named = componentCalled(project, name); named >= 0 || name.empty()) return named;
  const auto found = std::ranges::find_if(project.components, [&](const Component& component) {
    const Part* part = inheritsKey(component, "life") ? findById(project.parts, component.part) : nullptr;
    return part && (folded(part->id) == folded(name) || folded(part->label()) == folded(name));
  });
  return found == project.components.end() ? -1 : static_cast<int>(found - project.components.begin());
}

QWidget* labelled(const QString& label, QWidget* field, const QString& help) {
  auto* row = new QWidget;
  auto* layout = new QHBoxLayout(row);
  layout->setContentsMargins({});
  layout->addWidget(new QLabel(label));
  layout->addWidget(field);
  field->setAccessibleName(label);
  row->setToolTip(plainTip(help));
  return row;
}

QPushButton* button(const QString& name, const QString& text, const QString& help) {
  auto* made = new QPushButton(text);
  made->setObjectName(name);
  made->setToolTip(plainTip(help));
  return made;
}

}  // namespace

FitView::FitView(Workspace& workspace, QWidget* parent)
    : QWidget(parent),
      workspace_(workspace),
      stack_(new QStackedWidget),
      counts_(new Note),
      meaning_(new Note),
      warnings_(new Note({}, &Theme::caution)),
      done_(new Note({}, &Theme::good)),
      keptFits_(new Dropdown("keptFit", tx("Fit"))),
      groups_(new Dropdown("fitGroup", tx("Component in the table"))),
      confidence_(new Dropdown("confidence")),
      target_(new Dropdown("fitTarget", tx("Component to give the law to"))),
      shape_(new QLineEdit),
      threshold_(new QLineEdit),
      failureFree_(new QCheckBox(tx("Try a failure-free period"))),
      shapeRow_(labelled(tx("Weibull shape"), shape_,
                         tx("Type a shape to fix it, where there are too few failures to fit one. With none at all it "
                            "gives a bound on the scale."))),
      thresholdRow_(labelled(tx("Fails at a reading of"), threshold_, tx("The reading at which the part has failed."))),
      ranking_(new TableView),
      parameters_(new TableView),
      overview_(new TableView),
      plot_(new Dropdown("fitPlot", tx("Show"))),
      plots_(new QStackedWidget),
      probability_(new ChartView),
      survival_(new ChartView),
      calculator_(new LifeCalculator),
      comparison_(new ComparisonView),
      add_(button("addRecords", tx("Add records…"), tx("Import more lives into this fit."))),
      delete_(button("deleteFit", tx("Delete"),
                     tx("Take this fit and its records out of the project. Laws that are in use stay."))),
      use_(button("useLaw", tx("Use for this component"),
                  tx("Give the component the selected law, with a note of where it came from."))),
      useAll_(button("useAll", tx("Use the best for all"),
                     tx("Give each component in the table its best law. Those that the project lacks are added."))),
      useAges_(button("useAges", tx("Take the ages into the fleet"),
                      tx("Add or update each unit of the log, with the present ages of its parts."))) {
  stack_->addWidget(emptyPane(
      tx("Import life records, a maintenance history or wear readings, and the laws that fit them show here.\n"
         "CSV, TSV and .xlsx files are read as they are. A template shows what the columns may be.")));
  stack_->addWidget(makeResults());
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 6, 0, 0);
  layout->addWidget(stack_);
  connect(groups_, &QComboBox::activated, this, &FitView::showGroup);
  connect(keptFits_, &QComboBox::activated, this, [this] { open(keptFits_->currentKey()); });
  connect(add_, &QPushButton::clicked, this, &FitView::addRecords);
  connect(delete_, &QPushButton::clicked, this, &FitView::deleteFit);
  connect(confidence_, &QComboBox::activated, this, &FitView::takeOptions);
  connect(failureFree_, &QCheckBox::clicked, this, &FitView::takeOptions);
  connect(shape_, &QLineEdit::editingFinished, this, &FitView::takeOptions);
  connect(ranking_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &FitView::showLaw);
  connect(use_, &QPushButton::clicked, this, [this] { useChosen(); });
  connect(useAll_, &QPushButton::clicked, this, [this] { useAll(); });
  connect(useAges_, &QPushButton::clicked, this, &FitView::useAges);
  connect(&workspace.document(), &Document::changed, this, &FitView::followProject);
  connect(&workspace.document(), &Document::replaced, this, [this] { open({}); });
}

QWidget* FitView::makeResults() {
  for (const auto& [widget, name] :
       std::initializer_list<std::pair<QWidget*, const char*>>{{counts_, "fitSource"},
                                                               {meaning_, "fitMeaning"},
                                                               {warnings_, "fitWarnings"},
                                                               {done_, "fitDone"},
                                                               {shape_, "fixedShape"},
                                                               {failureFree_, "failureFree"},
                                                               {threshold_, "wearThreshold"},
                                                               {ranking_, "ranking"},
                                                               {parameters_, "parameters"},
                                                               {probability_, "probabilityPlot"},
                                                               {plots_, "fitPlots"}}) {
    widget->setObjectName(name);
  }
  failureFree_->setToolTip(plainTip(tx("Also fit a Weibull under which no part fails before some age.")));
  thresholdRow_->hide();
  shape_->setPlaceholderText(tx("fitted"));
  for (QLineEdit* line : {shape_, threshold_}) line->setFixedWidth(70);

  confidence_->setMinimumContentsLength(3);
  target_->setMinimumContentsLength(14);
  ranking_->setSelectionMode(QAbstractItemView::SingleSelection);

  for (QWidget* plot : std::initializer_list<QWidget*>{probability_, survival_, comparison_, overview_})
    plots_->addWidget(plot);
  plot_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
  connect(plot_, &QComboBox::activated, plots_, &QStackedWidget::setCurrentIndex);
  connect(plot_, &QComboBox::activated, this, &FitView::offerRivals);
  auto* right = new QVBoxLayout;
  right->addWidget(plot_, 0, Qt::AlignLeft);
  right->addWidget(plots_, 1);

  auto* top = new QHBoxLayout;
  keptFits_->setMinimumContentsLength(12);
  for (QWidget* widget : std::initializer_list<QWidget*>{keptFits_, groups_}) top->addWidget(widget);
  top->addWidget(counts_, 1);
  for (QWidget* widget : {add_, delete_}) top->addWidget(widget);
  auto* options = new QHBoxLayout;
  for (QWidget* widget :
       std::initializer_list<QWidget*>{labelled(tx("Confidence"), confidence_, tx("Of the bounds and of the band.")),
                                       shapeRow_, thresholdRow_, failureFree_})
    options->addWidget(widget);
  options->addStretch();
  auto* notes = new QVBoxLayout(new QWidget);
  notes->setContentsMargins({});
  for (QWidget* widget : std::initializer_list<QWidget*>{parameters_, calculator_, meaning_, warnings_})
    notes->addWidget(widget);
  notes->addStretch();
  auto* scrolled = new QScrollArea;
  scrolled->setFrameShape(QFrame::NoFrame);
  scrolled->setFocusPolicy(Qt::NoFocus);
  scrolled->setWidgetResizable(true);
  scrolled->setWidget(notes->parentWidget());
  auto* bottom = new QHBoxLayout;
  for (QWidget* widget : std::initializer_list<QWidget*>{target_, use_, useAll_, useAges_}) bottom->addWidget(widget);
  bottom->addWidget(done_, 1);
  auto* results = new QWidget;
  auto* grid = new QGridLayout(results);
  grid->setContentsMargins(0, 0, 0, 4);
  grid->addLayout(top, 0, 0, 1, 2);
  grid->addWidget(ranking_, 1, 0, 1, 2);
  grid->addLayout(options, 2, 0);
  grid->addWidget(scrolled, 3, 0);
  grid->addLayout(right, 2, 1, 2, 1);
  grid->addLayout(bottom, 4, 0, 1, 2);
  grid->setRowStretch(3, 1);
  grid->setColumnStretch(0, 6);
  grid->setColumnStretch(1, 5);
  return results;
}

std::size_t FitView::group() const {
  return std::max(groups_->currentIndex(), 0);
}

std::string FitView::groupName(std::size_t index) const {
  const Observations& observed = *observed_;
  return observed.wear.empty() ? observed.lives[index].name : observed.wear[index].name;
}

void FitView::showImport(const Import& import) {
  std::string id = import.records.fileName;
  Problems refusal;
  if (!import.observations.lives.empty())
    refusal = workspace_.document().edit(
        tx("Import %1", id), [&](Project& project) { id = keepAsNewFit(project, id, import.observations.lives); });
  const KeptFit* kept =
      refusal.empty() && import.observations.wear.empty() ? findById(workspace_.project().fits, id) : nullptr;
  kept_ = kept ? std::optional(*kept) : std::nullopt;
  notKept_ = refusal;
  showRecords(id, import.observations);
}

/// With an id that the project lacks, the view is cleared.
void FitView::open(const std::string& id) {
  const KeptFit* kept = findById(workspace_.project().fits, id);
  kept_ = kept ? std::optional(*kept) : std::nullopt;
  notKept_.clear();
  try {
    showRecords(id, {.lives = kept ? livesOf(*kept) : std::vector<LifeData>()});
  } catch (const BadInput& bad) {
    notKept_ = bad.problems();
    showRecords(id, {.lives = {LifeData()}});
  }
}

void FitView::followProject() {
  const std::vector<KeptFit>& all = workspace_.project().fits;
  const KeptFit* now = kept_ ? findById(all, kept_->id) : nullptr;
  if (now && now->groups != kept_->groups) {
    open(now->id);
  } else if (now && *now != *kept_) {
    kept_ = *now;
    options_ = optionsOf(*now);
    refit();
  } else if (!now && (kept_ || (!observed_ && !all.empty()))) {
    open(all.empty() ? "" : all.back().id);
  }
  Dropdown::Options options;
  for (const KeptFit& own : all) options.emplace_back(own.id, qt(own.id));
  if (!kept_) options.emplace_back(source_, qt(source_));
  keptFits_->offer(options, source_);
  offerComponents();
}

void FitView::addRecords() {
  const QString path = askToOpen(this, "import", tx("Import a table"), tableFilter());
  if (path.isEmpty()) return;
  ImportDialog dialog(workspace_.document().snapshot(), {}, {path, {}}, &tableKind("lives"), this);
  if (dialog.exec() != QDialog::Accepted) return;
  workspace_.document().addInput(path);
  const std::string chosen = groupName(group());
  const Problems refusal =
      workspace_.document().edit(tx("Import %1", dialog.import()->records.fileName), [&](Project& project) {
        std::vector<LifeData> more = dialog.import()->observations.lives;
        if (more.empty()) throw BadInput(error("missing", {}, say("This table has no lives to add")));
        if (more.front().name.empty()) more.front().name = chosen;
        keepLives(project, source_, more);
      });
  tellOutcome(refusal, tx("The records were added."));
}

void FitView::deleteFit() {
  workspace_.document().edit(tx("Delete %1", source_), [this](Project& project) {
    std::erase_if(project.fits, [this](const KeptFit& own) { return own.id == source_; });
  });
}

void FitView::showRecords(std::string source, Observations records) {
  const bool isEmpty = records.lives.empty() && records.wear.empty();
  const std::string shown = source == source_ ? groups_->currentKey() : "";
  source_ = std::move(source);
  observed_ = isEmpty ? nullptr : std::make_shared<const Observations>(std::move(records));
  worker_.cancel();
  fits_.clear();
  stack_->setCurrentIndex(observed_ ? 1 : 0);
  if (!observed_) return;
  const Observations& observed = *observed_;
  for (QWidget* widget : {add_, delete_}) widget->setVisible(kept_.has_value());
  const bool wear = !observed.wear.empty();
  const std::optional<Trend> trend = observed.repairs.size() == 1 ? fitTrend(observed.repairs.front()) : std::nullopt;
  worsening_ = trend && trend->law.shapeBounds.low > 1;
  Dropdown::Options names;
  for (std::size_t i = 0; i < observed.lives.size() + observed.wear.size(); ++i)
    names.emplace_back(groupName(i), qt(groupName(i)));
  groups_->offer(names,
                 std::ranges::count(names, shown, &Dropdown::Options::value_type::first) > 0 ? shown : groupName(0));
  groups_->setVisible(!groupName(0).empty());
  useAll_->setVisible(names.size() > 1);
  useAges_->setVisible(!observed.units.empty());
  for (QWidget* widget : std::initializer_list<QWidget*>{shapeRow_, failureFree_, ranking_}) widget->setVisible(!wear);
  thresholdRow_->setVisible(wear);
  Dropdown::Options plots{{"fit", wear ? tx("Wear") : tx("Probability plot")}};
  if (!wear) plots.emplace_back("survival", tx("Share still working"));
  if (!wear) plots.emplace_back("comparison", tx("Compared with another group"));
  if (!wear && names.size() > 1) plots.emplace_back("overview", tx("All components"));
  plot_->offer(plots, "fit");
  plots_->setCurrentIndex(0);
  options_ = kept_ ? optionsOf(*kept_) : FitOptions();
  refit();
  followProject();
}

void FitView::takeOptions() {
  if (!observed_) return;
  if (const Message doubt = Words().doubtAbout(shape_->text(), Unit::None); !doubt.empty())
    return warnings_->tell(Words()(doubt));
  const FitOptions options{.shape = Words().parse(shape_->text(), Unit::None),
                           .confidence = qt(confidence_->currentKey()).toDouble(),
                           .alsoWeibull3 = failureFree_->isChecked()};
  if (!shape_->text().trimmed().isEmpty() && options.shape.value_or(0) <= 0) {
    warnings_->tell(tx("The shape must be a number above 0."));
    return;
  }
  options_ = options;
  if (!kept_) return refit();
  workspace_.document().edit(tx("Change %1", source_), [&](Project& project) {
    KeptFit& kept = *findById(project.fits, source_);
    std::tie(kept.shape, kept.confidence, kept.failureFree) =
        std::tie(options.shape, options.confidence, options.alsoWeibull3);
  });
}

void FitView::refit() {
  shape_->setText(options_.shape ? Words().editable(*options_.shape, Unit::None) : QString());
  failureFree_->setChecked(options_.alsoWeibull3);
  const std::set<double> levels{0.8, 0.9, 0.95, 0.99, options_.confidence};
  Dropdown::Options offered;
  for (const double level : levels)
    offered.emplace_back(QString::number(level).toStdString(), Words().exact(level, Unit::Share) + "%");
  confidence_->offer(offered, QString::number(options_.confidence).toStdString());
  for (QPushButton* own : {use_, useAll_}) own->setEnabled(false);
  counts_->setText(tx("Fitting…"));
  worker_.start(
      [observed = observed_, options = options_](const Worker::Link& link) {
        std::vector<Fit> fits;
        for (const LifeData& data : observed->lives) fits.push_back(fitLives(data, options, link.stop));
        return fits;
      },
      [this](std::vector<Fit> fits) {
        fits_ = std::move(fits);
        overview_->show(overviewTable(fits_), workspace_.document().words());
        useAll_->setEnabled(true);
        showGroup();
      },
      [this](const Problems& problems) { warnings_->tell(Words()(problems)); });
}

void FitView::offerComponents() {
  if (!observed_) return;
  const Project& project = workspace_.project();
  Dropdown::Options options;
  for (const Component& component : project.components) options.emplace_back(component.id, qt(component.label()));
  options.emplace_back("", tx("A new component"));
  target_->offer(options, findById(project.components, target_->currentKey()) ? target_->currentKey() : "");
  done_->clear();
}

void FitView::showGroup() {
  const Project& project = workspace_.project();
  const Place& selected = workspace_.selection();
  const int named = componentForLaw(project, groupName(group()));
  offerComponents();
  if (!groupName(group()).empty()) target_->setCurrentIndex(named >= 0 ? named : target_->count() - 1);
  if (groupName(group()).empty() && selected.area == Area::Component)
    target_->setCurrentIndex(indexById(project.components, selected.id));
  counts_->clear();
  if (!observed_->wear.empty()) {
    showWear(observed_->wear[group()]);
  } else if (!fits_.empty()) {
    const Fit& fit = fits_[group()];
    counts_->setText(
        tx("Failures: %1. Survivors: %2.", Quantity{fit.failures, Unit::Count}, Quantity{fit.survivors, Unit::Count}));
    ranking_->showWhole(rankingTable(fit), workspace_.document().words());
    ranking_->selectSourceRow(0);
    showLaw();
    offerRivals();
  }
}

void FitView::offerRivals() {
  if (plots_->currentWidget() != comparison_) return;
  std::vector<LifeData> rivals = observed_->lives;
  LifeData own = std::move(rivals[group()]);
  rivals.erase(rivals.begin() + static_cast<std::ptrdiff_t>(group()));
  if (own.name.empty()) own.name = source_;
  for (const KeptFit& other : workspace_.project().fits) {
    if (other.id == source_) continue;
    attempt(this, qt(other.id), [&] {
      for (LifeData& data : livesOf(other)) {
        data.name = data.name.empty() ? other.id : other.id + ": " + data.name;
        rivals.push_back(std::move(data));
      }
    });
  }
  comparison_->offer(std::move(own), std::move(rivals), options_.confidence, workspace_.document().words());
}

const FittedLaw* FitView::chosenLaw() const {
  const int row = ranking_->rowOf(ranking_->currentIndex());
  return !fits_.empty() && row >= 0 ? fits_[group()].choices()[row] : nullptr;
}

std::vector<Findings> FitView::findings() const {
  std::vector<Findings> shown;
  if (const FittedLaw* law = chosenLaw())
    shown.push_back(fitFindings(fits_[group()], *law, calculator_->answers(), source_));
  if (const std::optional<Findings>& compared = comparison_->findings(); compared && comparison_->isVisible())
    shown.push_back(*compared);
  return shown;
}

void FitView::showLaw() {
  if (fits_.empty()) return;
  const Words words = workspace_.document().words();
  const Fit& fit = fits_[group()];
  const FittedLaw* law = chosenLaw();
  Problems notes = law ? law->warnings : Problems();
  append(notes, notKept_);
  append(notes, fit.refusals);
  if (worsening_)
    notes.push_back(warning("trend", {},
                            say("These units fail more often as they run on. If they are only patched up, trust the "
                                "tab Trend: this one takes each repair for a new part")));
  for (Problem& note : notes) note.place = {};
  warnings_->tell(words(notes).replace('\n', "\n\n"));
  meaning_->tell(law ? words(meaningOf(*law)) : QString());
  parameters_->showWhole(law ? parameterTable(fit, *law) : Table(), words);
  probability_->showChart(law ? probabilityChart(fit, *law) : Chart(), words);
  survival_->showChart(law ? survivalChart(fit, *law) : Chart(), words);
  law ? calculator_->showLaw(*law, {observed_->lives[group()], *law, fit.confidence}, fit.confidence, words)
      : calculator_->clear();
  use_->setEnabled(law != nullptr);
}

void FitView::showWear(const WearData& data) {
  const Words words = workspace_.document().words();
  const double confidence = options_.confidence;
  calculator_->clear();
  try {
    const WearFit fit = fitWear(data, confidence);
    Table table = parameterTable(Degradation{1, fit.drift, fit.diffusion}, fit.bounds, confidence);
    table.rows.erase(table.rows.begin());
    parameters_->showWhole(std::move(table), words);
    probability_->showChart(wearChart(data, fit), words);
    meaning_->tell(words(
        say("A wear of 1 takes %1 on average. Type the reading at which the part has failed, to use this as its law.",
            asUsage(1 / fit.drift))));
    warnings_->tell(fit.falling ? tx("The readings fall, so wear is counted as their fall") : QString());
    use_->setEnabled(true);
  } catch (const BadInput& bad) {
    parameters_->show({}, words);
    probability_->showChart({}, words);
    meaning_->tell({});
    warnings_->tell(words(bad.problems()));
    use_->setEnabled(false);
  }
}

bool FitView::hasLaw(std::size_t index) const {
  return fits_.empty() || !fits_[index].laws.empty();
}

void FitView::giveLaw(Component& component, std::size_t index) const {
  if (fits_.empty()) {
    useWear(component, fitWear(observed_->wear[index]), Words().parse(threshold_->text(), Unit::None),
            Words().text(say("Fitted to the wear readings in %1", source_)));
  } else {
    const int row = index == group() ? std::max(0, ranking_->rowOf(ranking_->currentIndex())) : 0;
    const FittedLaw& chosen = *fits_[index].choices()[row];
    useLaw(component, chosen.law, Words().text(sourceOf(fits_[index], source_)),
           static_cast<int>(std::min(fits_[index].failures, 1e9)), chosen.uncertainty);
  }
}

bool FitView::mayReplace(const std::vector<std::pair<std::size_t, int>>& uses) {
  QStringList weaker;
  for (const auto& [index, target] : uses) {
    if (target < 0 || fits_.empty()) continue;
    const Component& component = workspace_.project().components[target];
    if (const std::optional<int> behind = failuresBehind(component); behind > fits_[index].failures)
      weaker.append(tx("The law of %1 rests on more failures (%2) than this fit does (%3).", component.label(), *behind,
                       asCount(fits_[index].failures)));
  }
  return weaker.isEmpty() || confirm(this, weaker.mid(0, 10).join('\n'), tx("&Replace it all the same"));
}

void FitView::useChosen() {
  std::string id = target_->currentKey();
  if (!hasLaw(group()) || !mayReplace({{group(), indexById(workspace_.project().components, id)}})) return;
  QString done = tx("The law is in use.");
  const Problems refusal = workspace_.document().edit(tx("Use the fitted law"), [&](Project& project) {
    Component& component = componentOrNew(project, indexById(project.components, id), groupName(group()));
    id = component.id;
    if (const Part* part = changeByPart(project, component, [&](Component& own) { giveLaw(own, group()); }))
      done = tx("The law is in use for the part %1, and so for every component that takes its life.", part->label());
  });
  if (refusal.empty()) {
    target_->setCurrentIndex(indexById(workspace_.project().components, id));
    workspace_.select({Area::Component, id});
  }
  tellOutcome(refusal, done);
}

void FitView::useAll() {
  std::vector<std::size_t> fitted;
  std::vector<std::pair<std::size_t, int>> uses;
  for (std::size_t i = 0; std::cmp_less(i, groups_->count()); ++i) {
    if (!hasLaw(i)) continue;
    fitted.push_back(i);
    uses.emplace_back(i, componentForLaw(workspace_.project(), groupName(i)));
  }
  if (!mayReplace(uses)) return;
  const Problems refusal = workspace_.document().edit(tx("Use the fitted law"), [&](Project& project) {
    std::vector<int> targets;
    std::map<std::string, int> lawsByPart;
    for (const std::size_t i : fitted) {
      const int target = targets.emplace_back(componentForLaw(project, groupName(i)));
      if (target >= 0 && inheritsKey(project.components[target], "life")) ++lawsByPart[project.components[target].part];
    }
    for (std::size_t k = 0; k < fitted.size(); ++k) {
      Component& component = componentOrNew(project, targets[k], groupName(fitted[k]));
      const auto change = [&](Component& own) { giveLaw(own, fitted[k]); };
      // Where positions of one part were fitted apart, none of their laws is the part's.
      if (lawsByPart[component.part] > 1) {
        change(component);
      } else {
        changeByPart(project, component, change);
      }
    }
  });
  tellOutcome(refusal, tx("Laws applied: %1 of %2", fitted.size(), groups_->count()));
}

void FitView::tellOutcome(const Problems& refusal, const QString& done) {
  done_->setColour(refusal.empty() ? &Theme::good : &Theme::bad);
  done_->setText(refusal.empty() ? done : Words()(refusal));
}

void FitView::useAges() {
  const Problems refusal = workspace_.document().edit(tx("Take the ages into the fleet"), [&](Project& project) {
    const auto componentOf = [&](const std::string& position) {
      const int named = componentCalled(project, position);
      return position == groupName(group()) && !target_->currentKey().empty() ? target_->currentKey()
             : named >= 0                                                     ? project.components[named].id
                                                                              : std::string();
    };
    std::vector<FleetUnit> units = observed_->units;
    for (FleetUnit& unit : units) {
      for (const auto& [position, age] : std::exchange(unit.ages, {})) {
        if (const std::string id = componentOf(position); !id.empty()) unit.ages[id] = age;
      }
    }
    if (std::ranges::all_of(units, [](const FleetUnit& unit) { return unit.ages.empty(); })) {
      throw BadInput(error("missing", {}, say("Choose the component that the log is about, or use its law first.")));
    }
    takeAges(project, units);
  });
  tellOutcome(refusal, tx("Units in the fleet list: %1", workspace_.project().fleet.size()));
}

}  // namespace roundhouse::ui
