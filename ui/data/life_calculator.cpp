#include "ui/data/life_calculator.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>

#include "ui/common/table_view.h"
#include "ui/common/widgets.h"

namespace roundhouse::ui {

LifeCalculator::LifeCalculator()
    : usage_(new QLineEdit),
      age_(new QLineEdit),
      reliability_(new QLineEdit),
      doubt_(new Note({}, &Theme::bad)),
      title_(new Note({}, &Theme::faint)),
      table_(new TableView) {
  auto* grid = new QGridLayout(this);
  grid->setContentsMargins({});
  int column = 0;
  for (const auto& [line, name, label] : {std::tuple(usage_, "askUsage", tx("Chance to last")),
                                          {age_, "askAge", tx("from the age of")},
                                          {reliability_, "askReliability", tx("Life at a reliability of")}}) {
    line->setObjectName(name);
    line->setAccessibleName(label);
    line->installEventFilter(this);
    grid->addWidget(new QLabel(label), 0, column++);
    grid->addWidget(line, 0, column++);
    connect(line, &QLineEdit::textChanged, this, &LifeCalculator::answer);
  }
  reliability_->setPlaceholderText("%");
  doubt_->setObjectName("askDoubt");
  table_->setObjectName("answers");
  grid->addWidget(doubt_, 1, 0, 1, column);
  grid->addWidget(title_, 2, 0, 1, column);
  grid->addWidget(table_, 3, 0, 1, column);
  hide();
}

void LifeCalculator::showLaw(FittedLaw law, ConfidenceRegion region, double confidence, const Words& words) {
  subject_ = {std::move(law), std::move(region), confidence};
  words_ = words;
  for (QLineEdit* line : {usage_, age_}) line->setPlaceholderText(qt(words.unitName(Unit::Usage)));
  answer();
  show();
}

void LifeCalculator::clear() {
  subject_.reset();
  answers_ = {};
  hide();
}

bool LifeCalculator::eventFilter(QObject* /*watched*/, QEvent* event) {
  // On X11 a field would take the key that prints for "end of line".
  return event->type() == QEvent::ShortcutOverride &&
         static_cast<QKeyEvent*>(event)->keyCombination() == (Qt::CTRL | Qt::Key_E);
}

void LifeCalculator::answer() {
  if (!subject_) return;
  Message doubt;
  const auto read = [&](const QLineEdit* line, Unit unit) -> std::optional<double> {
    if (line->text().trimmed().isEmpty()) return std::nullopt;
    const std::optional<double> value = words_.parse(line->text(), unit);
    Message own = words_.doubtAbout(line->text(), unit);
    if (own.empty() && unit == Unit::Usage && value.value_or(-1) < 0) own = say("A usage is a number from 0.");
    if (own.empty() && unit == Unit::Probability && (value.value_or(0) <= 0 || value >= 1))
      own = say("A reliability lies between 0 and 100%.");
    if (own.empty()) return value;
    doubt = own;
    return std::nullopt;
  };
  const LifeQuestions asked{read(usage_, Unit::Usage), read(reliability_, Unit::Probability), read(age_, Unit::Usage)};
  doubt_->tell(words_(doubt));
  answers_ = answersTable(subject_->law, subject_->region, asked, subject_->confidence);
  table_->showWhole(answers_, words_);
  title_->setText(words_(answers_.title));
}

}  // namespace roundhouse::ui
