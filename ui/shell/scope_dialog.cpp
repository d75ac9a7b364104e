#include "ui/shell/scope_dialog.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QRadioButton>
#include <QSettings>

#include "core/report/depot/issued.h"
#include "core/report/depot/periods.h"
#include "core/report/depot/timetable.h"
#include "core/schema/date.h"
#include "ui/common/date_field.h"
#include "ui/common/widgets.h"

namespace roundhouse::ui {
namespace {

class ScopeDialog : public FormDialog {
 public:
  ScopeDialog(const Result& timetable, InView inView, QWidget* parent)
      : FormDialog(parent),
        timetable_(timetable),
        inView_(std::move(inView)),

        form_(new QFormLayout(this)),
        period_(new Dropdown("scopePeriod", tx("Period"))),
        units_(new Dropdown("scopeUnits", tx("Units"))),
        from_(new DateField("scopeFrom", tx("From"))),
        to_(new DateField("scopeTo", tx("To"))),
        count_(new Note({}, &Theme::faint)),
        buttons_(dialogButtons(*this, tx("Continue"))) {
    setWindowTitle(tx("Which visits?"));
    setMinimumWidth(26 * fontMetrics().height());
    count_->setObjectName("scopeCount");
    listPeriods();
    period_->setPlaceholderText(tx("Other days"));
    Dropdown::Options choices{{"all", tx("All units")}};
    if (!inView_.units.empty()) choices.emplace_back("shown", tx("Those in view (%1)", inView_.units.size()));
    units_->offer(choices, choices.back().first);
    units_->setToolTip(plainTip(tx("To choose units, search or filter the timetable first.")));
    for (QWidget* field : std::initializer_list<QWidget*>{period_, from_, to_, units_})
      form_->addRow(field->accessibleName(), field);
    form_->addRow(count_);
    form_->addRow(buttons_);
    connect(period_, &QComboBox::activated, this, [this] { choosePeriod(period_->currentKey()); });
    for (DateField* field : {from_, to_}) {
      connect(field, &QLineEdit::textChanged, this, &ScopeDialog::recount);
      connect(field, &QLineEdit::textEdited, this, [this] { period_->setCurrentIndex(-1); });
    }
    connect(units_, &QComboBox::activated, this, &ScopeDialog::recount);
    choosePeriod("all");
  }

  QFormLayout& form() { return *form_; }

  /// For a week, the one on the board is offered first.
  void offerPeriod(std::string_view key) {
    looksBack_ = key == kPastYear;
    listPeriods();
    choosePeriod(key == "this-week" && !weekInView_.empty() ? weekInView_ : key);
  }

  Scope scope() const {
    std::vector<std::string> units = units_->currentKey() == "shown" ? inView_.units : std::vector<std::string>();
    std::erase_if(units, [this](const std::string& id) { return !findById(timetable_.project->fleet, id); });
    if (looksBack_) return {parseDate(from_->text()), parseDate(to_->text()), std::move(units)};
    return scopeOf(*timetable_.depot, parseDate(from_->text()), parseDate(to_->text()), std::move(units));
  }

 private:
  void listPeriods() {
    periods_ = looksBack_ ? pastPeriodsOf(*timetable_.project) : periodsOf(*timetable_.depot, today());
    if (!looksBack_) addWeekInView();
    Dropdown::Options options;
    for (const Period& period : periods_) options.emplace_back(period.key, Words()(period.label));
    period_->offer(options, {});
  }

  void addWeekInView() {
    const fleet::Depot& depot = *timetable_.depot;
    if (!inView_.monday) return;
    const Period week{"in-view", say("Week of %1", asDate(*inView_.monday)), std::max(depot.start, *inView_.monday),
                      std::min(depot.start + depot.study.days, *inView_.monday + kDaysInWeek) - 1};
    if (week.to < week.from) return;
    const auto same =
        std::ranges::find_if(periods_, [&](const Period& own) { return own.from == week.from && own.to == week.to; });
    weekInView_ = same == periods_.end() ? periods_.insert(periods_.begin(), week)->key : same->key;
  }

  void choosePeriod(std::string_view key) {
    const auto period = std::ranges::find(periods_, key, &Period::key);
    period_->setCurrentIndex(static_cast<int>(period - periods_.begin()));
    from_->setDay(period->from);
    to_->setDay(period->to);
  }

  void recount() {
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(from_->day() && from_->day() <= to_->day());
    try {
      count_->setText(looksBack_ ? QString() : tx("Visits: %1", arrivalsIn(timetable_, scope()).size()));
    } catch (const BadInput& bad) {
      count_->setText(Words()(bad.problems()));
    }
  }

  const Result& timetable_;
  InView inView_;
  std::vector<Period> periods_;
  std::string_view weekInView_;
  bool looksBack_ = false;
  QFormLayout* form_;
  Dropdown *period_, *units_;
  DateField *from_, *to_;
  Note* count_;
  QDialogButtonBox* buttons_;
};

QString settingFor(const ReportKind& kind) {
  return "without/" + qt(kind.key);
}

}  // namespace

bool askForScope(Report& report, const InView& inView, QWidget* parent) {
  ScopeDialog dialog(*report.result, inView, parent);
  if (dialog.exec() != QDialog::Accepted) return false;
  report.result = within(report.result, dialog.scope());
  return true;
}

bool askForDocument(Report& report, const InView& inView, QWidget* parent) {
  ScopeDialog dialog(*report.result, inView, parent);
  dialog.setWindowTitle(tx("What to print"));
  auto* kinds = new QVBoxLayout;
  auto* sections = new QVBoxLayout;
  std::vector<std::tuple<const ReportKind*, std::string_view, QCheckBox*>> boxes;
  const auto choose = [&](const ReportKind& kind) {
    report.kind = &kind;
    dialog.offerPeriod(kind.period);
    for (const auto& [owner, key, box] : boxes) box->setVisible(owner == &kind);
  };
  for (const ReportKind& kind : reportKinds()) {
    auto* button = new QRadioButton(Words()(kind.label));
    button->setObjectName("document_" + qt(kind.key));
    button->setEnabled(kind.period != "issued" ||
                       lastIssuedDay(*report.result->depot) >= std::max(today(), report.result->depot->start));
    if (kind.period == kPastYear)
      button->setEnabled(report.result->project->history.orderCount() > 0 || !report.result->project->log.empty());
    button->setChecked(&kind == reportKinds().data());
    kinds->addWidget(button);
    QObject::connect(button, &QRadioButton::clicked, &dialog, [&] { choose(kind); });
    for (const ReportKind::Section& section : kind.sections) {
      auto* box = new QCheckBox(Words()(section.label));
      box->setObjectName("section_" + qt(section.key));
      box->setChecked(!QSettings().value(settingFor(kind)).toStringList().contains(qt(section.key)));
      sections->addWidget(box);
      boxes.emplace_back(&kind, section.key, box);
    }
  }
  dialog.form().insertRow(0, tx("Document"), kinds);
  dialog.form().insertRow(1, tx("Sections"), sections);
  choose(reportKinds().front());
  if (dialog.exec() != QDialog::Accepted) return false;
  QStringList without;
  for (const auto& [owner, key, box] : boxes) {
    if (owner == report.kind && !box->isChecked()) without << qt(*report.without.emplace(key).first);
  }
  QSettings().setValue(settingFor(*report.kind), without);
  if (report.kind->period == kPastYear) {
    report.past = dialog.scope();
  } else {
    report.result = within(report.result, dialog.scope());
  }
  return true;
}

}  // namespace roundhouse::ui
