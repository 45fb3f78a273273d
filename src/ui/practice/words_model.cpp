#include "src/ui/practice/words_model.h"

namespace halfmoon {
namespace {

/// Singers read ahead, so a line comes up this long before it begins.
constexpr double kReadAheadSeconds = 0.4;

QString textOf(std::span<const Syllable> syllables) {
    std::string text;
    for (const Syllable& syllable : syllables) {
        text += syllable.text;
    }
    return QString::fromStdString(text);
}

} // namespace

WordsModel::WordsModel(const Player& player, PieceModel& piece, QObject* parent)
    : QObject(parent), player_(player), piece_(piece) {
    connect(&piece, &PieceModel::moved, this, &WordsModel::follow);
}

void WordsModel::follow() {
    const std::span<const Syllable> all =
        player_.score() != nullptr ? player_.score()->lyrics : std::span<const Syllable>();
    const double seconds = piece_.secondsNow();
    // A syllable that the piece is standing at has not been sung yet.
    const auto unsung = std::ranges::lower_bound(all, seconds - kTogetherSeconds, {}, &Syllable::seconds);
    const bool staysInLine =
        unsung == all.end() || (unsung->beginsLine && unsung->seconds > seconds + kReadAheadSeconds);
    auto line = staysInLine && unsung != all.begin() ? std::prev(unsung) : unsung;
    while (line != all.begin() && !line->beginsLine) {
        --line;
    }
    const auto lineAfter = [&](auto from) {
        return from == all.end() ? from : std::ranges::find(std::next(from), all.end(), true, &Syllable::beginsLine);
    };
    const auto next = lineAfter(line);
    const std::tuple now(!all.empty(), textOf({line, unsung}), textOf({unsung, next}), textOf({next, lineAfter(next)}));
    if (auto shown = std::tie(hasWords_, sung_, unsung_, nextLine_); shown != now) {
        shown = now;
        emit changed();
    }
}

} // namespace halfmoon
