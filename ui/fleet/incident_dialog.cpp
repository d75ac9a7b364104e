#include "ui/fleet/incident_dialog.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QTime>

#include "core/edit/unit_names.h"
#include "core/report/depot/issued.h"
#include "core/schema/date.h"
#include "ui/common/date_field.h"
#include "ui/common/widgets.h"
#include "ui/fleet/consequence_pane.h"
#include "ui/fleet/day_gantt.h"
#include "ui/forms/editor.h"

namespace roundhouse::ui {
namespace {

class IncidentDialog : public FormDialog {
 public:
  IncidentDialog(Workspace& workspace, std::shared_ptr<const Result> timetable, Incident::Kind kind, QWidget* parent)
      : FormDialog(parent),
        timetable_(std::move(timetable)),
        selection_(workspace.selection()),
        words_(workspace.document().words()),
        kind_(kind),
        form_(new QFormLayout(this)),
        consequences_(new ConsequencePane(workspace, timetable_)) {
    setWindowTitle(words_(labelOf(kind)));
    addFields();
    form_->addRow(consequences_);
    form_->addRow(dialogButtons(*this, tx("Accept")));
    connect(consequences_, &ConsequencePane::accepted, this, [this] { FormDialog::accept(); });
    propose();
  }

  void accept() override { consequences_->accept(windowTitle()); }

 private:
  void addFields() {
    using enum Incident::Kind;
    const bool isOfUnit = selection_.area == Area::Unit || selection_.area == Area::Visit;
    if (kind_ == DidNotCome || kind_ == Overrun || kind_ == WaitsForParts) addVisits();
    if (kind_ == Breakdown || kind_ == Defect || kind_ == Campaign)
      addLine(new QLineEdit, "incidentText", tx("Description"), &Incident::text)
          ->setPlaceholderText(kind_ == Campaign ? tx("What the job sheet says is to be done.")
                                                 : tx("What is wrong; it may name the unit"));
    switch (kind_) {
      case Done:
        addLine(new QLineEdit(unitsToConfirm(*timetable_).join(", ")), "incidentUnits", tx("Units"), &Incident::units);
        break;
      case DidNotCome: addDate("incidentUntil", tx("Away until"), &Incident::until, tx("that day only")); break;
      case Overrun: addHours(tx("Further hours")); break;
      case WaitsForParts:
        addDate("incidentUntil", tx("The parts come on"), &Incident::until, tx("the next working day"));
        break;
      case PersonOff:
        addPeople();
        addDate("incidentFrom", tx("From"), &Incident::from, words_(asDate(firstWorkingDay())));
        addDate("incidentUntil", tx("To"), &Incident::until, tx("that day only"));
        break;
      case Breakdown:
      case Defect:
        unit_ = addLine(new QLineEdit, "incidentUnits", tx("Unit"), &Incident::units);
        if (isOfUnit) usualUnit_ = selection_.id;
        addHours(tx("Hours"));
        if (kind_ == Defect) addUrgency();
        if (kind_ == Breakdown)
          addLine(new QLineEdit(timeIfOpen()), "incidentAt", tx("Comes in at"), &Incident::at)
              ->setPlaceholderText(tx("the day's start"));
        break;
      case Campaign:
        addLine(new QLineEdit, "incidentUnits", tx("Units"), &Incident::units)
            ->setPlaceholderText(tx("Numbers, a type, or a range such as 101-112"));
        addHours(tx("Hours each"));
        addUrgency();
        break;
    }
  }

  int firstWorkingDay() const { return timetable_->depot->start + timetable_->depot->workdays.dayOf(0); }

  QString timeIfOpen() const {
    const int now = QTime::currentTime().hour() * kMinutesInHour + QTime::currentTime().minute();
    const bool isOpen = firstWorkingDay() == today() && timetable_->depot->start == today() &&
                        std::ranges::any_of(day::openingOf(*timetable_->depot, 0),
                                            [now](Minutes own) { return own.overlaps({now, now + 1}); });
    return isOpen ? qt(clockText(now)) : QString();
  }

  void addField(QWidget* field, const QString& name, const QString& label, std::function<void(Incident&)> read) {
    field->setObjectName(name);
    field->setAccessibleName(label);
    form_->addRow(label, field);
    readers_.push_back(std::move(read));
    if (const auto* line = qobject_cast<QLineEdit*>(field))
      connect(line, &QLineEdit::textChanged, this, &IncidentDialog::propose);
    if (const auto* box = qobject_cast<QComboBox*>(field))
      connect(box, &QComboBox::activated, this, &IncidentDialog::propose);
    if (const auto* box = qobject_cast<QCheckBox*>(field))
      connect(box, &QCheckBox::toggled, this, &IncidentDialog::propose);
  }

  QLineEdit* addLine(QLineEdit* line, const QString& name, const QString& label, std::string Incident::* member) {
    addField(line, name, label, [=](Incident& incident) { incident.*member = line->text().trimmed().toStdString(); });
    return line;
  }

  void addDate(const QString& name, const QString& label, std::string Incident::* member, const QString& whenEmpty) {
    auto* field = new DateField(name, label);
    field->setPlaceholderText(whenEmpty);
    addField(field, name, label, [=](Incident& incident) {
      if (!field->text().trimmed().isEmpty()) incident.*member = isoDate(parseDate(field->text()));
    });
  }

  void addHours(const QString& label) {
    auto* line = new QLineEdit(words_.editable(Incident{kind_}.usualHours(), Unit::Hours));
    addField(line, "incidentHours", label, [this, line](Incident& incident) {
      if (const Value hours = fromText(line->text(), *OpenWork::schema().field("hours"), words_); hours.isNumber())
        incident.hours = hours.number();
    });
  }

  void addUrgency() {
    addDate("incidentUntil", tx("Due by"), &Incident::until, tx("with the next visit, within four weeks"));
    auto* box = new QCheckBox;
    addField(box, "incidentGrounds", tx("Off the road"),
             [box](Incident& incident) { incident.grounds = box->isChecked(); });
  }

  void addPeople() {
    Dropdown::Options options;
    for (const Person& person : timetable_->depot->study.people) options.emplace_back(person.id, qt(person.id));
    if (options.empty()) return;
    auto* box = new Dropdown;
    box->offer(options, options.front().first);
    addField(box, "incidentPerson", tx("Person"), [box](Incident& incident) { incident.person = box->currentKey(); });
  }

  /// Those of the next week, and the selected one.
  void addVisits() {
    const int start = timetable_->depot->start;
    Dropdown::Options options;
    std::vector<Arrival> offered;
    std::string chosen = "0";
    for (const Arrival& own : arrivalsIn(*timetable_, {})) {
      const bool isSelected = selection_ == Place{Area::Visit, own.unit->id, own.visit->id};
      if (!isSelected && start + own.visit->day >= firstWorkingDay() + kDaysInWeek) continue;
      options.emplace_back(std::to_string(offered.size()),
                           dayTitle(start + own.visit->day, words_) + " · " +
                               words_(say("%1: %2", own.unit->id, describeWork(*timetable_, *own.visit))));
      if (isSelected) chosen = options.back().first;
      offered.push_back(own);
    }
    auto* box = new Dropdown;
    box->offer(options, chosen);
    addField(box, "incidentVisit", tx("Visit"), [=](Incident& incident) {
      if (offered.empty()) throw BadInput(error("missing", {}, say("No visit is planned for the next week")));
      const Arrival& own = offered[box->currentIndex()];
      std::tie(incident.units, incident.from) = std::pair(own.unit->id, isoDate(start + own.visit->day));
    });
  }

  /// The selected unit is meant only if the text could not be naming another.
  void takeUnit(Incident& incident) {
    const std::vector<std::size_t> quoted = unitsQuoted(*timetable_->project, incident.text);
    const bool mayNameOne = !quoted.empty() || incident.text.find_first_of("0123456789") != std::string::npos;
    unit_->setPlaceholderText(qt(quoted.size() == 1 ? timetable_->project->fleet[quoted.front()].id
                                 : mayNameOne       ? ""
                                                    : usualUnit_));
    if (incident.units.empty() && !mayNameOne) incident.units = usualUnit_;
  }

  void propose() {
    consequences_->propose([this]() -> ConsequencePane::Change {
      Incident incident{kind_};
      for (const auto& read : readers_) read(incident);
      if (unit_) takeUnit(incident);
      return
          [incident, timetable = timetable_](Project& project) { return enterIncident(project, *timetable, incident); };
    });
  }

  std::shared_ptr<const Result> timetable_;
  Place selection_;
  Words words_;
  Incident::Kind kind_;
  std::string usualUnit_;  // Unless another is named.
  QLineEdit* unit_ = nullptr;
  QFormLayout* form_;
  ConsequencePane* consequences_;
  std::vector<std::function<void(Incident&)>> readers_;
};

}  // namespace

QStringList unitsToConfirm(const Result& timetable) {
  QStringList units;
  for (const IssuedVisit& own : unconfirmedVisitsOf(*timetable.depot)) {
    const auto movesIt = [&](const StoredVisit& held) {
      return held.unit == own.unit->id && held.id == own.booking.left.id;
    };
    if (std::ranges::none_of(timetable.study().whatIf.visits, movesIt)) units << qt(own.unit->id);
  }
  units.removeDuplicates();
  return units;
}

void askAboutIncident(Workspace& workspace, Incident::Kind kind, QWidget* parent) {
  const std::shared_ptr<const Result> timetable = currentTimetable(workspace.plan());
  if (!timetable)
    return complain(parent, Words()(labelOf(kind)),
                    tx("This needs a timetable that is up to date. Run it, or wait until it has been planned."));
  IncidentDialog(workspace, timetable, kind, parent).exec();
}

}  // namespace roundhouse::ui
