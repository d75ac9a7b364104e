#include "ui/components/availability_view.h"

#include <QVBoxLayout>

#include "ui/common/table_view.h"
#include "ui/common/widgets.h"

namespace roundhouse::ui {

AvailabilityView::AvailabilityView() : figures_(new Note), notes_(new Note({}, &Theme::faint)), table_(new TableView) {
  figures_->setObjectName("availabilityFigures");
  notes_->setObjectName("availabilityNotes");
  table_->setObjectName("table_downtime");
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 3, 0, 0);
  column->setSpacing(2);
  for (QWidget* widget : std::initializer_list<QWidget*>{figures_, notes_, table_}) column->addWidget(widget);
}

void AvailabilityView::showFindings(const Findings& findings, const Words& words) {
  QStringList figures;
  for (const Figure& figure : findings.figures) figures << words(say("%1: %2", figure.label, figure.quantity));
  figures_->tell(figures.join("  ·  "));
  notes_->tell(words.sentences(findings.notes));
  table_->show(findings.tables.front(), words);
}

void AvailabilityView::showAdvice(const QString& text) {
  figures_->tell({});
  notes_->tell(text);
  table_->show({}, {});
}

}  // namespace roundhouse::ui
