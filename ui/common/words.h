#pragma once

#include <QDate>
#include <QString>

#include "core/schema/problem.h"
#include "core/schema/wording.h"

namespace roundhouse::ui {

inline QString qt(std::string_view text) {
  return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

inline QDate dateOf(int dayNumber) {
  return QDate(1970, 1, 1).addDays(dayNumber);
}
inline int dayNumberOf(QDate date) {
  return static_cast<int>(dateOf(0).daysTo(date));
}
/// With the digits of any script as 0 to 9, and without the marks that only set the direction of writing.
QString withPlainDigits(const QString& typed);
/// The locale's short form of a date, with the year in full.
QString editableDateFormat();

/// Wording in the user's language and locale.
class Words : public Wording {
 public:
  using Wording::Wording;

  QString operator()(const Message& message) const { return qt(text(message)); }
  QString operator()(Quantity quantity) const { return qt(text(quantity)); }
  /// One line for each.
  QString operator()(const Problems& problems) const;

  /// One after the other.
  QString sentences(const std::vector<Message>& messages) const;
  /// A round number for an axis or a legend, with every digit and no unit.
  QString exact(double value, Unit unit) const;
  /// A number for editing, which can be read in only one way. One that was worked out is cut to six digits.
  QString editable(double value, Unit unit) const;
  /// "99.1% to 99.3%".
  QString range(std::pair<double, double> ends, Unit unit) const;
  /// The question to ask about typed text whose mark would make thousands, in a unit that seldom has any. Else empty.
  Message doubtAbout(const QString& typed, Unit unit) const;
  /// What the user typed, in the locale's way if that can be read. The unit's name may follow the digits.
  std::optional<double> parse(const QString& typed, Unit unit) const;

 protected:
  std::string translate(std::string_view pattern) const override;
  std::string decimalMark() const override;
  std::string groupMark() const override;
  std::string listMark() const override;
  std::string dateText(int day, bool monthOnly) const override;

 private:
  QString everyDigit(double value, bool grouped) const;
};

/// A translated text that needs none of the project's units. `pattern` must be a literal.
template <class... Arguments>
QString tx(const char* pattern, const Arguments&... arguments) {
  const auto plain = []<class T>(const T& argument) {
    if constexpr (std::is_same_v<T, QString>) {
      return argument.toStdString();
    } else {
      return argument;
    }
  };
  static_cast<void>(plain);
  return Words()(say(pattern, plain(arguments)...));
}

/// For a tooltip, which would otherwise read a name such as <b>x</b> as markup.
QString plainTip(const QString& text);
/// For a button, tab or menu, which would otherwise take & for a mnemonic.
QString noMnemonic(QString text);
QString capitalised(QString text);

}  // namespace roundhouse::ui
