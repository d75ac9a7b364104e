#include "ui/results/study_tabs.h"

#include <QHBoxLayout>
#include <QLineEdit>
#include <QShortcut>
#include <QStackedWidget>

#include "core/report/findings/findings.h"
#include "core/report/findings/scenario_inputs.h"
#include "ui/common/tab_row.h"
#include "ui/common/widgets.h"
#include "ui/plan/findings_pane.h"
#include "ui/plan/findings_view.h"
#include "ui/plan/look_controls.h"
#include "ui/results/result_pane.h"
#include "ui/results/result_view.h"

namespace roundhouse::ui {

StudyTabs::StudyTabs(Workspace& workspace, QAction* optimise, std::vector<View> inputs, QWidget* parent)
    : QWidget(parent),
      workspace_(workspace),
      inputs_(std::move(inputs)),
      tabs_(new TabRow("views")),
      members_(new TabRow("subviews")),
      search_(new QLineEdit),
      stack_(new QStackedWidget),
      result_(new ResultPane(workspace, optimise)) {
  search_->setObjectName("search");
  search_->setAccessibleName(tx("Search"));
  search_->setPlaceholderText(tx("Search"));
  search_->setToolTip(plainTip(tx("A unit, a type, a part or a task; or several, with commas between them (Ctrl+F)")));
  search_->setClearButtonEnabled(true);
  search_->setFixedWidth(9 * fontMetrics().height());
  for (const View& input : inputs_) stack_->addWidget(input.widget);
  stack_->addWidget(result_);
  auto* line = new QHBoxLayout;
  line->addWidget(tabs_, 1);
  line->addWidget(search_);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->setSpacing(3);
  layout->addLayout(line);
  members_->setDrawBase(false);
  layout->addWidget(members_, 0, Qt::AlignLeft);
  layout->addWidget(stack_, 1);

  connect(new QShortcut(QKeySequence::Find, this), &QShortcut::activated, search_, [this] {
    search_->setFocus();
    search_->selectAll();
  });
  connect(search_, &QLineEdit::textChanged, this, [this] {
    const Search wanted = search();
    result_->view().narrow(wanted);
    for (FindingsPane* pane : looks_) {
      if (pane) pane->view().narrow(wanted);
    }
  });
  connect(&workspace.plan(), &StudyRunner::resultChanged, this, &StudyTabs::refresh);

  connect(&result_->view(), &ResultView::viewsChanged, this, &StudyTabs::refresh);
  connect(result_, &QStackedWidget::currentChanged, this, &StudyTabs::refresh);
  connect(&workspace.document(), &Document::replaced, this, [this] {
    search_->clear();
    stack_->setCurrentIndex(0);
    refresh();
  });
  refresh();
}

Search StudyTabs::search() const {
  const Search typed(search_->text());
  Search wanted = typed;
  const Project& project = workspace_.project();
  // Few tables have a column of types, so a type stands for its units.
  for (const VehicleType& type : project.types) {
    if (typed.isEmpty() || !typed.finds(qt(type.label()))) continue;
    for (const FleetUnit& unit : project.fleet) {
      if (unit.type == type.id) wanted.alsoFind(qt(unit.id));
    }
  }
  return wanted;
}

void StudyTabs::showView(const QString& key) {
  result_->view().showView(key);
  showResult();
}

void StudyTabs::showInput(std::size_t index) {
  bringForward(inputs_[index].widget);
}

void StudyTabs::showResult() {
  bringForward(result_);
}

void StudyTabs::showLook(Look look) {
  FindingsPane*& pane = looks_[static_cast<std::size_t>(look)];
  if (!pane) {
    QWidget* controls = look == Look::Scenarios    ? makeScenarioBar(workspace_)
                        : look == Look::Simulation ? makeSimulationForm(workspace_)
                        : look == Look::Review     ? makeReviewBar(workspace_)
                                                   : nullptr;
    pane = new FindingsPane(workspace_, look, controls, look == Look::Simulation ? Qt::Horizontal : Qt::Vertical);
    pane->view().narrow(search());
    stack_->addWidget(pane);
  }
  bringForward(pane);
  const std::vector<Scenario>& scenarios = workspace_.project().scenarios;
  if (look != Look::Scenarios || scenarios.empty()) return;
  workspace_.select({Area::Scenario, scenarios.front().id});
  Q_EMIT workspace_.inspectorRequested();
}

void StudyTabs::bringForward(QWidget* page) {
  const bool moved = stack_->currentWidget() != page;
  stack_->setCurrentWidget(page);
  if (const Study* study = workspace_.plan().study(); study && moved && isVisible()) workspace_.select(study->place());
  refresh();
}

bool StudyTabs::applies(Look look) const {
  const Study* study = workspace_.plan().study();
  const std::shared_ptr<const Result> result = workspace_.plan().result();
  if (look == Look::Limits || look == Look::Review) return study && std::holds_alternative<FleetStudy>(study->method);
  if (study && std::holds_alternative<RedundancyStudy>(study->method)) return look == Look::Scenarios;

  if (look == Look::Sweep)
    return result ? sweptTargetOf(*result).has_value()
                  : stack_->currentWidget() == looks_[static_cast<std::size_t>(look)];
  return look == Look::Scenarios || !result || result->evaluator;
}

void StudyTabs::refresh() {
  std::vector<Page> pages;
  QString current = result_->showsResult() ? result_->view().currentView() : "result";
  for (const View& input : inputs_) {
    pages.push_back({{input.key, input.title, [this, page = input.widget] { bringForward(page); }}});
    if (stack_->currentWidget() == input.widget) current = input.key;
  }
  const std::vector<View> views = result_->showsResult() ? result_->view().views() : std::vector<View>();
  if (views.empty()) pages.push_back({{"result", tx("Result"), [this] { showResult(); }}});
  for (const View& view : views)
    pages.push_back({{view.key, view.title, [this, key = view.key] { showView(key); }}, view.group});
  const QStringList titles{
      tx("Review"),      tx("Scenarios"), tx("What the limits cost"), tx("Cost against the target"),
      tx("Uncertainty"), tx("Simulation")};
  for (const Look look : kLooks) {
    const int index = static_cast<int>(look);
    const bool inFront = stack_->currentWidget() == looks_[index];
    if (!applies(look) && inFront) return showResult();
    if (applies(look))
      pages.push_back({{titles[index], titles[index], [this, look] { showLook(look); }},
                       look == Look::Review ? QString() : tx("What if")});
    if (inFront) current = titles[index];
  }
  std::ranges::stable_partition(pages, [](const Page& own) { return own.entry.key != "details"; });
  offer(pages, current);
}

void StudyTabs::offer(const std::vector<Page>& pages, const QString& current) {
  const auto shown = std::ranges::find(pages, current, [](const Page& own) { return own.entry.key; });
  const QString group = shown == pages.end() ? QString() : shown->group;
  lastShown_[group] = current;
  std::vector<TabRow::Entry> tabs;
  std::vector<TabRow::Entry> members;
  for (const Page& page : pages) {
    if (!group.isEmpty() && page.group == group) members.push_back(page.entry);
    if (page.group.isEmpty() || std::ranges::count(pages, page.group, &Page::group) == 1) {
      tabs.push_back(page.entry);
    } else if (tabs.empty() || tabs.back().title != page.group) {
      tabs.push_back({page.entry.key, page.group, page.entry.show});
    } else if (page.entry.key == lastShown_[page.group]) {
      tabs.back() = {page.entry.key, page.group, page.entry.show};
    }
  }
  members_->setVisible(members.size() > 1);
  members_->offer(std::move(members), current);
  tabs_->offer(std::move(tabs), current);
}

}  // namespace roundhouse::ui
