#include "engine/formats/tables/number_format.h"

#include "engine/formats/input/scanning.h"
#include "engine/formats/tables/sheet.h"

#include <QDate>
#include <QRegularExpression>

#include <cmath>

namespace syntagma {
namespace {

constexpr std::int64_t secondsInDay = 86400;

QDate dateOfSerial(std::int64_t days, bool countsFrom1904)
{
    // Excel counts a 29 February 1900.
    constexpr std::int64_t falseLeapDay = 60;
    return countsFrom1904 ? QDate(1904, 1, 1).addDays(days)
                          : QDate(1899, 12, 30).addDays(days > 0 && days < falseLeapDay ? days + 1 : days);
}

QString clockText(std::int64_t seconds)
{
    const auto part = [](std::int64_t number) {
        return QString::number(number).rightJustified(2, u'0');
    };
    return part(seconds / 3600) + u':' + part(seconds / 60 % 60) + u':' + part(seconds % 60);
}

} // namespace

NumberFormat NumberFormat::builtIn(int id)
{
    // The ids from 27 to 36 and from 50 to 58 are those of Chinese, Japanese and Korean.
    const auto isWithin = [id](int first, int last) {
        return id >= first && id <= last;
    };
    return {.showsDate =
                isWithin(14, 17) || id == 22 || isWithin(27, 31) || isWithin(34, 36) || isWithin(50, 58),
            .showsTime = isWithin(18, 22) || isWithin(32, 33) || isWithin(45, 47)};
}

NumberFormat NumberFormat::ofCode(std::string_view code)
{
    constexpr std::size_t longestCode = 255;
    // Quoted and escaped text, padding, and colours or locales in brackets; but not the hours of "[h]:mm".
    static const QRegularExpression literal(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am/pm)");
    code = code.substr(0, longestCode);
    if (!code.empty() && code.find_first_not_of('0') == scanning::nowhere) {
        return {.leastDigits = static_cast<int>(code.size())};
    }
    const QString letters = scanning::toQString(code).toLower().remove(literal).section(u';', 0, 0);
    const bool showsTime = letters.contains(u'h') || letters.contains(u's');
    return {.showsDate =
                letters.contains(u'y') || letters.contains(u'd') || (letters.contains(u'm') && !showsTime),
            .showsTime = showsTime};
}

std::string NumberFormat::text(std::string_view stored, bool countsFrom1904) const
{
    constexpr double daysUntil9999 = 2958466;
    std::string plain = shownNumber(stored);
    if (!showsDate && !showsTime) {
        const bool isPadded = std::ssize(plain) < leastDigits && scanning::numberIn(plain);
        return isPadded ? std::string(leastDigits - plain.size(), '0') + plain : plain;
    }
    bool isNumber = false;
    const double days = QByteArray::fromStdString(plain).toDouble(&isNumber);
    if (!isNumber || !(std::abs(days) < daysUntil9999) || (days < 0 && !showsDate)) {
        return plain;
    }
    const std::int64_t seconds = std::llround(days * secondsInDay);
    if (!showsDate) {
        return clockText(seconds).toStdString();
    }
    const std::int64_t clock = (seconds % secondsInDay + secondsInDay) % secondsInDay;
    const QString date = dateOfSerial((seconds - clock) / secondsInDay, countsFrom1904).toString(Qt::ISODate);
    return (showsTime && clock > 0 ? date + u' ' + clockText(clock) : date).toStdString();
}

} // namespace syntagma
