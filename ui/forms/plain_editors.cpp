// The editors of fields that fit on one line.
#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>

#include "core/report/input_tables.h"
#include "ui/common/widgets.h"
#include "ui/document/document.h"
#include "ui/forms/editor.h"
#include "ui/forms/pickers.h"
#include "ui/forms/record_form.h"

namespace roundhouse::ui {
namespace {

class FieldEditor : public Editor {
 protected:
  FieldEditor(const Field& field, FormContext context)
      : field_(field), context_(std::move(context)), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins({});
    grid_->setSpacing(3);
    grid_->setColumnStretch(0, 1);
  }

  template <class Control>
  Control* place(Control* control) {
    control->setObjectName(qt(field_.key));
    control->setAccessibleName(Words()(field_.label));
    control->setToolTip(plainTip(Words()(field_.help)));
    control->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    grid_->addWidget(control, 0, 0);
    setFocusProxy(control);
    return control;
  }

  void offerValue(Value value, int gesture = 0) { offer({std::move(value), Words()(field_.label), gesture}); }

  const Field& field_;
  FormContext context_;
  QGridLayout* grid_;
};

class LineEditor : public FieldEditor {
 public:
  LineEditor(const Field& field, const FormContext& context, bool withSlider)
      : FieldEditor(field, context), line_(place(new QLineEdit)), unit_(new Note({}, &Theme::faint)) {
    unit_->setWordWrap(false);
    grid_->addWidget(unit_, 0, 1);
    line_->setPlaceholderText(Words()(field.whenEmpty));
    line_->installEventFilter(this);
    connect(line_, &QLineEdit::editingFinished, this, &LineEditor::finish);
    if (withSlider) addSlider();
  }

  void showValue(const Value& value) override {
    const Words words = context_.words();
    unit_->tell(qt(words.unitName(field_.unit)));
    if (value == shown_ && line_->isModified()) return;
    shown_ = value;
    const QString text = toText(value, field_, words);
    if (line_->text() == text) return;
    line_->setText(text);
    line_->setCursorPosition(0);
    if (complain) complain({});
  }

  void focusOn(const QString& /*path*/) override {
    line_->setFocus();
    line_->selectAll();
  }

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override {
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (watched == slider_) {
      if (event->type() == QEvent::Wheel) event->ignore();
      return event->type() == QEvent::Wheel;
    }
    // On X11 a line edit would take the window's key for the PDF, Ctrl+E, to mean End.
    if (key && event->type() == QEvent::ShortcutOverride && key->keyCombination() == (Qt::CTRL | Qt::Key_E))
      return true;
    // With nothing half typed, Undo and Redo are the document's.
    if (key && event->type() == QEvent::ShortcutOverride && !line_->isModified()) {
      return key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
    }
    if (key && event->type() == QEvent::KeyPress && key->key() == Qt::Key_Escape && line_->isModified()) {
      line_->setModified(false);
      showValue(Value(shown_));
      complain({});
      return true;
    }
    return false;
  }

 private:
  void finish() {
    if (!line_->isModified()) return;
    try {
      const Value value = fromText(line_->text(), field_, context_.words());
      line_->setModified(false);
      const QString refusal = commit({value, Words()(field_.label)});
      if (refusal.isEmpty()) showValue(Value(shown_));
      line_->setModified(!refusal.isEmpty());
      complain(refusal);
    } catch (const BadInput& bad) {
      complain(capitalised(context_.words()(bad.problems())));
    }
  }

  /// The slider moves the value about where it was, and springs back to the middle when let go.
  void addSlider() {
    slider_ = new QSlider(Qt::Horizontal);
    slider_->setObjectName(qt(field_.key) + "Slider");
    slider_->setAccessibleName(Words()(field_.label));
    slider_->setToolTip(plainTip(tx("Drag to try a smaller or a larger value.")));
    slider_->setRange(-100, 100);
    slider_->setSingleStep(3);
    slider_->installEventFilter(this);
    grid_->addWidget(slider_, 1, 0, 1, 2);
    connect(slider_, &QSlider::sliderPressed, this,
            [this] { std::tie(origin_, gesture_) = std::pair(shown_.number(), Document::newGesture()); });
    connect(slider_, &QSlider::sliderReleased, this, &LineEditor::recentre);
    connect(slider_, &QSlider::valueChanged, this, [this](int position) {
      const bool dragged = slider_->isSliderDown();
      offerValue(slid(dragged ? origin_ : shown_.number(), position / 100.0), dragged ? gesture_ : 0);
      if (!dragged) recentre();
    });
  }

  void recentre() {
    const QSignalBlocker quiet(slider_);
    slider_->setValue(0);
  }

  double slid(double origin, double position) const {
    if (position == 0) return origin;
    double value = origin * std::pow(4, position);
    if (field_.range.low < 0) value = origin + 2 * position;
    if (origin == 0 && field_.range.low == 0)
      value = std::max(0.0, position) * (field_.unit == Unit::PerUsage ? 1e-4 : 1);
    value = QString::number(value, 'g', 3).toDouble();
    if (field_.unit == Unit::Probability)
      value = 1 - QString::number(std::max(1 - origin, 1e-6) * std::pow(10, -position), 'g', 2).toDouble();
    if (field_.kind == Kind::Whole) value = position > 0 ? std::ceil(value) : std::floor(value);
    value = std::clamp(QString::number(value, 'g', 12).toDouble(), field_.range.low, field_.range.high);
    return field_.range.holds(value) ? value : origin;
  }

  QLineEdit* line_;
  Note* unit_;
  QSlider* slider_ = nullptr;
  Value shown_;
  double origin_ = 0;
  int gesture_ = 0;
};

class FlagEditor : public FieldEditor {
 public:
  FlagEditor(const Field& field, const FormContext& context) : FieldEditor(field, context), box_(place(new QCheckBox)) {
    connect(box_, &QCheckBox::clicked, this, [this](bool on) { offerValue(on); });
  }
  void showValue(const Value& value) override { box_->setChecked(value.flag()); }

 private:
  QCheckBox* box_;
};

/// Made-up figures are typed over in their own fields, so all that can be done with their list is to clear it.
class MadeUpEditor : public FieldEditor {
 public:
  MadeUpEditor(const Field& field, const FormContext& context) : FieldEditor(field, context) {
    connect(place(new QPushButton(tx("They are right"))), &QPushButton::clicked, this, [this] { offerValue({}); });
  }
  void showValue(const Value& /*value*/) override {}
};

class ChoiceEditor : public FieldEditor {
 public:
  ChoiceEditor(const Field& field, const FormContext& context)
      : FieldEditor(field, context), box_(place(new Dropdown)) {
    connect(box_, &QComboBox::activated, this,
            [this] { offerValue(box_->currentKey().empty() ? Value() : Value(box_->currentKey())); });
  }

  void showValue(const Value& value) override {
    auto options = optionsOf(field_, context_.project());
    if (!field_.whenEmpty.empty()) options.emplace(options.begin(), "", Words()(field_.whenEmpty));
    box_->offer(options, value.text());
  }

 private:
  Dropdown* box_;
};

class PickerEditor : public FieldEditor {
 public:
  PickerEditor(const Field& field, const FormContext& context)
      : FieldEditor(field, context), button_(place(new QPushButton)) {
    button_->setAutoDefault(false);
    connect(button_, &QPushButton::clicked, this, [this] {
      if (auto picked = (field_.kind == Kind::Names ? pickNames : pickNumbers)(this, field_, shown_, context_))
        offerValue(std::move(*picked));
    });
  }

  void showValue(const Value& value) override {
    shown_ = value;
    const QString all = context_.words()(describeValue(value, field_));
    const std::size_t count = value.list().size() + value.record().size();
    button_->setText(
        noMnemonic(capitalised(all.isEmpty() ? tx("Choose")
                               : all.size() > 24 && count > 1
                                   ? (value.list().empty() ? tx("%1 entries", count) : tx("%1 chosen", count))
                                   : all)) +
        "…");
    button_->setToolTip(plainTip(count > 0 ? all : Words()(field_.help)));
  }

 private:
  QPushButton* button_;
  Value shown_;
};

}  // namespace

Editor* makeEditor(const Field& field, const FormContext& context, bool withSlider) {
  const bool listed = field.refers != Refers::Nothing || !field.choices.empty();
  switch (field.kind) {
    case Kind::Record: return makeSection(field, context, withSlider);
    case Kind::Records: return makeRecordList(field, context);
    case Kind::Flag: return new FlagEditor(field, context);
    case Kind::Number:
    case Kind::Whole: return new LineEditor(field, context, withSlider);
    case Kind::Choice:
    case Kind::Text:
      if (listed) return new ChoiceEditor(field, context);
      break;
    case Kind::NumberByName:
      if (field.key == "made_up") return new MadeUpEditor(field, context);
      return listed ? new PickerEditor(field, context) : makeNumberTable(field, context);
    case Kind::Names:
      if (listed) return new PickerEditor(field, context);
      break;
    case Kind::Numbers:
    case Kind::RecordByName: break;
  }
  return new LineEditor(field, context, false);
}

}  // namespace roundhouse::ui
