#include "core/base/Format.h"

#include "core/base/Tr.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace fcas::format {

QString fixed(double value, int decimals)
{
    const bool roundsToZero = std::abs(value) < 0.5 * std::pow(10.0, -decimals);
    return QString::number(roundsToZero ? 0.0 : value, 'f', decimals);
}

QString grouped(double value, int decimals)
{
    QString text = fixed(value, decimals);
    const qsizetype firstDigit = text.startsWith('-') ? 1 : 0;
    for (qsizetype mark = (decimals > 0 ? text.indexOf('.') : text.size()) - 3; mark > firstDigit; mark -= 3)
        text.insert(mark, thousandsMark());
    return text;
}

QString trimmed(double value, int decimals)
{
    QString text = fixed(value, decimals);
    while (text.contains('.') && (text.endsWith('0') || text.endsWith('.')))
        text.chop(1);
    return text;
}

QString significant(double value, int digits)
{
    if (value == 0 || !std::isfinite(value))
        return QString::number(value);
    const int wholeDigits = static_cast<int>(std::floor(std::log10(std::abs(value)))) + 1;
    return trimmed(value, std::clamp(digits - wholeDigits, 0, 12));
}

QString count(qint64 value)
{
    return QLocale(QLocale::English, QLocale::Australia).toString(value).replace(',', thousandsMark());
}

QString percent(double fraction, int decimals)
{
    return fixed(100 * fraction, decimals) + '%';
}

QString signedPercent(double fraction, int decimals)
{
    const QString text = percent(fraction, decimals);
    return fraction > 0 && text != percent(0, decimals) ? '+' + text : text;
}

QString roundPercent(double fraction)
{
    return trimmed(100 * fraction, 4) + '%';
}

QString duration(double seconds)
{
    const bool isShort = seconds != 0 && std::abs(seconds) < 1 - 1e-9;
    return isShort ? significant(1000 * seconds) + " ms" : trimmed(seconds, 3) + " s";
}

QString seconds(double value)
{
    return trimmed(value, 3) + " s";
}

QString hertz(double value)
{
    return trimmed(value, 3) + " Hz";
}

QString power(double megawatts)
{
    const bool isSmall = megawatts != 0 && std::abs(megawatts) < 0.1;
    return isSmall ? significant(1000 * megawatts) + " kW" : significant(megawatts) + " MW";
}

QString roughPower(double megawatts)
{
    const bool isSmall = megawatts != 0 && std::abs(megawatts) < 0.1;
    return isSmall ? significant(1000 * megawatts, 3) + " kW"
                   : (std::abs(megawatts) < 1000 ? significant(megawatts, 3) : grouped(megawatts, 0)) + " MW";
}

QString dollars(double value, int decimals)
{
    QString text = grouped(value, decimals);
    return text.insert(text.startsWith('-') ? 1 : 0, '$');
}

QString list(const QStringList& items, int most)
{
    // Commas cannot separate items that have commas of their own.
    const QString between =
        items.first(std::min<qsizetype>(most, items.size())).filter(", ").isEmpty() ? ", " : "; ";
    if (items.size() > most)
        return Tr::tr("%1 and %2 more").arg(items.first(most).join(between), count(items.size() - most));
    if (items.size() < 2)
        return items.join(QString());
    return Tr::tr("%1 and %2").arg(items.first(items.size() - 1).join(between), items.last());
}

QString thousandsMark()
{
    return Tr::tr(",", "the mark between thousands");
}

QString inSentence(const QString& label)
{
    static const QRegularExpression name(R"(^(\p{Lu}{2}|(Simpson|Boole|Monte Carlo|University|Tesla)\b))");
    const bool isLowered =
        Tr::tr("lower", "\"lower\" or \"kept\": the case of a label within a sentence") == "lower";
    return isLowered && !label.contains(name) ? label.left(1).toLower() + label.mid(1) : label;
}

QString capitalised(const QString& text)
{
    return text.left(1).toUpper() + text.mid(1);
}

QString quoted(const QString& text)
{
    constexpr int longest = 48;
    QString shown = text.size() > longest ? text.first(longest) + QChar(0x2026) : text;
    for (QChar& character : shown) {
        if (character.category() == QChar::Other_Control)
            character = QChar::ReplacementCharacter;
    }
    return '"' + shown + '"';
}

} // namespace fcas::format
