#include "ui/data/correction_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QListWidget>
#include <QPushButton>

#include "core/history/corrections.h"
#include "core/history/timeline.h"
#include "core/history/vocabulary.h"
#include "ui/common/widgets.h"
#include "ui/common/words.h"

namespace roundhouse::ui {
namespace {

class CorrectionDialog : public FormDialog {
 public:
  CorrectionDialog(const Project& project, const WorkOrder& order, QWidget* parent)
      : FormDialog(parent), order_(order), kind_(new Dropdown("correctedKind", tx("Kind"))), work_(new QListWidget) {
    setWindowTitle(tx("Correct an order"));
    setMinimumWidth(30 * fontMetrics().height());
    work_->setObjectName("correctedWork");
    work_->setAccessibleName(tx("Work done"));
    const int unit = UnitIndex(project.fleet).find(order.unit);
    const VehicleType* type = unit < 0 ? nullptr : findById(project.types, project.fleet[unit].type);
    tasks_ = project.tasksOf(type);
    components_ = project.componentsOf(type);
    for (const Task* task : tasks_) work_->addItem(qt(task->label()));
    for (const Component* component : components_) work_->addItem(qt(component->label()));
    work_->setMinimumHeight(std::min(work_->count() + 1, kMostRowsInView) * work_->sizeHintForRow(0));

    QDialogButtonBox* buttons = dialogButtons(*this, tx("See what changes…"));
    QPushButton* reset = buttons->addButton(tx("As exported"), QDialogButtonBox::ResetRole);
    reset->setObjectName("asExported");
    auto* form = new QFormLayout(this);
    form->addRow(new Note(tx("%1: %2", say("%1 (%2)", order.unit, asDate(order.day)), wordsOfOrder(order))));
    form->addRow(tx("Kind"), kind_);
    form->addRow(tx("Work done"), work_);
    form->addRow(new Note(tx("A part that is ticked was renewed. With no tick, it is other work."), &Theme::faint));
    form->addRow(buttons);

    // The ticks that the words give are read back, so that they can be told from the planner's.
    showCorrection(byWords(project));
    asExported_ = entered();
    if (const Correction* known = Corrections(project).of(order)) showCorrection(*known);
    connect(reset, &QPushButton::clicked, this, [this] { showCorrection(asExported_); });
  }

  /// With only what differs from the export.
  Correction correction() const {
    Correction own = entered();
    if (own.failure == order_.failure) own.failure.reset();
    if (std::tie(own.tasks, own.components) != std::tie(asExported_.tasks, asExported_.components)) return own;
    return {own.unit, own.date, own.words, own.failure};
  }

 private:
  static constexpr int kMostRowsInView = 16;

  /// Where the words do not say which of a part's positions it was, the first stands for them.
  Correction byWords(const Project& project) const {
    Named named = Vocabulary(project).namedBy(order_);
    for (const std::vector<int>& group : named.oneOf) {
      if (std::ranges::find_first_of(group, named.components) == group.end()) named.components.push_back(group.front());
    }
    Correction own{.otherWork = named.empty()};
    for (const int task : named.tasks) own.tasks.push_back(project.tasks[task].id);
    for (const int component : named.components) own.components.push_back(project.components[component].id);
    return own;
  }

  void showCorrection(const Correction& shown) {
    kind_->offer({{"planned", tx("Planned")}, {"failure", tx("Failure")}},
                 shown.failure.value_or(order_.failure) ? "failure" : "planned");
    if (!shown.namesWork()) return;
    int row = 0;
    const auto tick = [&](const std::vector<std::string>& ids, const std::string& id) {
      work_->item(row++)->setCheckState(std::ranges::count(ids, id) > 0 ? Qt::Checked : Qt::Unchecked);
    };
    for (const Task* task : tasks_) tick(shown.tasks, task->id);
    for (const Component* component : components_) tick(shown.components, component->id);
  }

  Correction entered() const {
    Correction own = Correction::of(order_);
    own.failure = kind_->currentKey() == "failure";
    int row = 0;
    const auto take = [&](std::vector<std::string>& ids, const std::string& id) {
      if (work_->item(row++)->checkState() == Qt::Checked) ids.push_back(id);
    };
    for (const Task* task : tasks_) take(own.tasks, task->id);
    for (const Component* component : components_) take(own.components, component->id);
    own.otherWork = own.tasks.empty() && own.components.empty();
    return own;
  }

  const WorkOrder& order_;
  Dropdown* kind_;
  QListWidget* work_;  // The tasks, and then the components.
  std::vector<const Task*> tasks_;
  std::vector<const Component*> components_;
  Correction asExported_;
};

}  // namespace

std::optional<Correction> askForCorrection(const Project& project, const WorkOrder& order, QWidget* parent) {
  CorrectionDialog dialog(project, order, parent);
  return dialog.exec() == QDialog::Accepted ? std::optional(dialog.correction()) : std::nullopt;
}

}  // namespace roundhouse::ui
