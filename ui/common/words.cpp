#include "ui/common/words.h"

#include <QCoreApplication>
#include <QLocale>
#include <QStringList>

#include "core/io/number_text.h"

namespace roundhouse::ui {
namespace {

/// Shifts the decimal point in the digits, so that 99.5% is exactly the 0.995 that a file would hold.
double shifted(double value, int places) {
  const QStringList parts = QString::number(value, 'e', 14).split('e');
  return parts.size() == 2 ? QString("%1e%2").arg(parts[0]).arg(parts[1].toInt() + places).toDouble() : value;
}

bool runsToThousands(Unit unit) {
  return unit == Unit::Usage || unit == Unit::Money || unit == Unit::MoneyPerHour || unit == Unit::Count ||
         unit == Unit::Days;
}

/// With the locale's own digits and signs turned into those that the tables' reader knows.
NumberReading readTyped(QString typed) {
  const QLocale locale;
  if (locale.exponential().compare("e", Qt::CaseInsensitive) != 0)
    typed.replace(locale.exponential(), "e", Qt::CaseInsensitive);
  if (locale.decimalPoint() != ",") typed.replace(locale.decimalPoint(), ".");
  if (!QStringLiteral(".,").contains(locale.groupSeparator())) typed.replace(locale.groupSeparator(), " ");
  return readNumber(withPlainDigits(typed).toStdString());
}

}  // namespace

QString Words::operator()(const Problems& problems) const {
  QStringList lines;
  for (const Problem& problem : problems) lines << (*this)(problem.describe());
  return lines.join('\n');
}

QString Words::sentences(const std::vector<Message>& messages) const {
  QStringList all;
  for (const Message& message : messages) all << (*this)(message);
  return all.join(' ');
}

QString Words::everyDigit(double value, bool grouped) const {
  const double size = std::abs(value);
  const char format = size == 0 || (size >= 1e-5 && size < 1e15) ? 'f' : 'g';
  return qt(localised(QString::number(value, format, QLocale::FloatingPointShortest).toStdString(), grouped));
}

QString Words::exact(double value, Unit unit) const {
  return everyDigit(shifted(value * scaleOf(unit), shownInPercent(unit) ? 2 : 0), true);
}

QString Words::editable(double value, Unit unit) const {
  constexpr int kMostDigitsTyped = 10;
  constexpr int kDigitsShown = 6;
  if (shownInPercent(unit)) value = shifted(value, 2);
  const auto cut = [value](int digits) { return QString::number(value, 'g', digits).toDouble(); };
  if (cut(kMostDigitsTyped) != value) {
    // The whole digits stay, and so does what a chance lacks of certainty.
    const double reach = shownInPercent(unit) && value > 99 && value < 100 ? 1e4 / (100 - value) : std::abs(value);
    value = cut(std::max(kDigitsShown, 1 + static_cast<int>(std::log10(reach))));
  }
  QString text = everyDigit(value, runsToThousands(unit));
  // Half the world would take 2.125 for a little over two.
  return groupMark() == "." ? text.replace('.', QChar::Nbsp) : text;
}

QString Words::range(std::pair<double, double> ends, Unit unit) const {
  const std::string low = figure({ends.first, unit});
  const std::string high = figure({ends.second, unit});
  return low == high ? tx("sure to the last digit") : tx("%1 to %2", low, high);
}

Message Words::doubtAbout(const QString& typed, Unit unit) const {
  const NumberReading reading = readTyped(typed);
  if (runsToThousands(unit) || !reading.withPoint || !reading.withComma) return {};
  const auto [own, other] = decimalMark() == "," ? std::pair(*reading.withComma, *reading.withPoint)
                                                 : std::pair(*reading.withPoint, *reading.withComma);
  if (std::abs(own) <= std::abs(other)) return {};
  return say("\"%1\" could be meant in two ways; type %2 or %3", typed.trimmed().toStdString(),
             everyDigit(other, false).toStdString(), everyDigit(own, false).toStdString());
}

std::optional<double> Words::parse(const QString& typed, Unit unit) const {
  const NumberReading reading = readTyped(typed);
  const std::optional<double> value = reading.preferring(decimalMark() == "," ? ',' : '.');
  const bool money = unit == Unit::Money && QStringLiteral("€$£¥￥").contains(qt(reading.unit));
  if (!value ||
      (!reading.unit.empty() && !money && qt(reading.unit).compare(qt(unitName(unit)), Qt::CaseInsensitive) != 0))
    return std::nullopt;
  return shownInPercent(unit) ? shifted(*value, -2) : *value;
}

std::string Words::translate(std::string_view pattern) const {
  return QCoreApplication::translate("", std::string(pattern).c_str()).toStdString();
}

std::string Words::decimalMark() const {
  return QLocale().decimalPoint().toStdString();
}

std::string Words::groupMark() const {
  return QLocale().groupSeparator().toStdString();
}

std::string Words::listMark() const {
  return QLocale().language() == QLocale::Chinese ? "，" : ", ";
}

std::string Words::dateText(int day, bool monthOnly) const {
  const bool monthFirst = editableDateFormat().startsWith('M');
  return QLocale()
      .toString(dateOf(day), monthOnly    ? tx("MMM yyyy")
                             : monthFirst ? tx("MMM d, yyyy")
                                          : tx("d MMM yyyy"))
      .toStdString();
}

QString withPlainDigits(const QString& typed) {
  std::u32string plain;
  for (const char32_t c : typed.toStdU32String()) {
    if (QChar::category(c) != QChar::Other_Format) plain += QChar::isDigit(c) ? U'0' + QChar::digitValue(c) : c;
  }
  return QString::fromStdU32String(plain);
}

QString editableDateFormat() {
  QString format = QLocale().dateFormat(QLocale::ShortFormat);
  return format.contains("yyyy") ? format : format.replace("yy", "yyyy");
}

QString plainTip(const QString& text) {
  if (text.isEmpty()) return {};
  return (text.size() < 70 || text.contains('\n') ? "<p style='white-space:pre'>" : "<p>") + text.toHtmlEscaped() +
         "</p>";
}

QString noMnemonic(QString text) {
  return text.replace('&', "&&");
}

QString capitalised(QString text) {
  if (!text.isEmpty()) text[0] = text[0].toUpper();
  return text;
}

}  // namespace roundhouse::ui
