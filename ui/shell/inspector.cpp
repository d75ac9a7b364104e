#include "ui/shell/inspector.h"

#include <QApplication>
#include <QLineEdit>
#include <QScrollBar>
#include <QToolButton>
#include <QVBoxLayout>

#include "core/model/inheritance.h"
#include "ui/common/widgets.h"
#include "ui/components/law_preview.h"
#include "ui/forms/record_form.h"
#include "ui/shell/subject.h"

namespace roundhouse::ui {
namespace {

QString inheritedText(const Component& component) {
  if (component.part.empty()) return {};
  std::vector<Message> labels;
  for (const Field* field : inheritedFields(component)) {
    if (!field->isUnseen && field->key != "made_up") labels.push_back(field->label);
  }
  return labels.empty() ? tx("Nothing comes from the part. Clear a value to take the part's.")
                        : tx("From the part: %1. Clear any other value to take the part's.", labels);
}

}  // namespace

Inspector::Inspector(Workspace& workspace, QWidget* parent)
    : QScrollArea(parent),
      workspace_(workspace),
      layout_(new QVBoxLayout(new QWidget)),
      title_((new Note)->scaled(1.15, true)),
      about_(new Note({}, &Theme::faint)),
      back_(buttonFor(makeAction(
                          this, "backToStudy", tx("Study"),
                          [this] { workspace_.select({Area::Study, workspace_.plan().studyId()}); }, {}, "up"),
                      tx("Show the study's options again"))) {
  setObjectName("inspector");
  setAccessibleName(tx("Inspector"));
  setFrameShape(NoFrame);
  setFocusPolicy(Qt::NoFocus);
  setWidgetResizable(true);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setMinimumWidth(std::max(270, 17 * fontMetrics().height()));
  about_->setObjectName("about");
  auto* heading = new QHBoxLayout;
  heading->addWidget(title_, 1);
  heading->addWidget(back_);
  layout_->addLayout(heading);
  layout_->addWidget(about_);
  layout_->addStretch();
  layout_->parentWidget()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  setWidget(layout_->parentWidget());
  connect(&workspace, &Workspace::selectionChanged, this, &Inspector::refresh);
  connect(&workspace.plan(), &StudyRunner::studyChanged, this, [this] {
    if (shown_.area == Area::Scenario) refresh();
  });
  connect(&workspace.plan(), &StudyRunner::resultChanged, this, [this] {
    if (shown_.area == Area::Visit) refresh();
  });
  connect(&workspace.document(), &Document::changed, this, &Inspector::refresh);
}

RecordForm& Inspector::formFor(const Schema& schema) {
  RecordForm*& form = forms_[&schema];
  if (form) return *form;
  form = new RecordForm(schema, {[this]() -> const Project& { return workspace_.project(); },
                                 [this] { return workspace_.plan().study(); }});
  form->complain = [this](const QString& text) { about_->tell(text); };
  form->commit = [this](const Change& change) {
    const Subject subject = Subject::at(shown_, workspace_.project(), workspace_.plan().result().get());
    const auto store = [&](Project& project) { subject.store(project, change.value); };
    const auto before = workspace_.document().snapshot();
    const Problems refusal = workspace_.document().edit(tx("Change %1", change.label), store, change.gesture);
    // Clearing an inherited value changes nothing, and the form has to show it again.
    if (refusal.empty() && workspace_.document().snapshot() == before) refresh();
    return refusal.empty() ? QString() : capitalised(workspace_.document().words()(refusal.front().message));
  };
  if (schema.area == Area::Component || schema.area == Area::Part)
    form->insertAfter("life", previews_[&schema] = new LawPreview);
  if (schema.area == Area::Component) {
    form->insertAfter("part", inherited_ = new Note({}, &Theme::faint));
    inherited_->setObjectName("inherited");
  }
  layout_->insertWidget(layout_->count() - 1, form);
  return *form;
}

void Inspector::refresh() {
  const bool moved = std::exchange(shown_, workspace_.selection()) != shown_;
  const Subject subject = Subject::at(shown_, workspace_.project(), workspace_.plan().result().get());
  RecordForm* form = &formFor(*subject.schema);
  if (moved) {
    // Text that was refused for one item must not linger for the next.
    for (QLineEdit* line : form->findChildren<QLineEdit*>()) line->setModified(false);
  }
  if (form_ && form_ != form) form_->hide();
  if (std::exchange(form_, form) != form) verticalScrollBar()->setValue(0);
  title_->setText(subject.title);
  about_->tell(subject.about);
  about_->setColour(subject.schema == &VisitDetail::schema() ? &Theme::ink : &Theme::faint);
  form_->showValue(subject.value);
  form_->show();
  if (const auto preview = previews_.find(subject.schema); preview != previews_.end()) {
    const Value& life = subject.value["life"];
    preview->second->showLaw(life.isNull() ? std::nullopt : std::optional(decode<LifeLaw>(life)),
                             workspace_.document().words());
  }
  if (subject.schema->area == Area::Component)
    inherited_->tell(inheritedText(*findById(workspace_.project().components, shown_.id)));
  offerStudy(offersStudy_);
}

void Inspector::offerStudy(bool offered) {
  offersStudy_ = offered;
  back_->setVisible(offered && shown_.area != Area::Study && workspace_.plan().study());
}

void Inspector::focusOn(const std::string& key) {
  if (!form_) refresh();
  form_->focusOn(qt(key));
  if (isAncestorOf(QApplication::focusWidget())) ensureWidgetVisible(QApplication::focusWidget());
}

}  // namespace roundhouse::ui
