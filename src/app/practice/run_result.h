#pragma once

#include "src/app/practice/key_chart.h"

namespace halfmoon {

enum class Mistake { wrong, missed, early, late, letGoTooSoon, heldTooLong };

/// A mistake at its place in the piece.
struct Mark {
    Mistake mistake = Mistake::wrong;
    /// Of the written note. For a wrong note that stood for none, of the one that was played.
    ChartKey key;
    double startSeconds = 0;
    double endSeconds = 0;
    /// What the player did. For a missed note, the same as above.
    ChartKey playedKey;
    double playedStartSeconds = 0;
    double playedEndSeconds = 0;
};

/// How the player did in one pass.
struct RunResult {
    /// In order of time. A note has one at most.
    std::vector<Mark> marks{};
    /// Written notes that were played without a mistake.
    int rightCount = 0;
    /// The slowest that was set during it.
    double tempo = 1;
    /// The piece waited for the player, so only wrong notes are marked.
    bool waited = false;
    /// It took in all of the player's notes in the piece.
    bool isWholePiece = false;

    /// 100 only if there is no mark.
    int percentRight() const;
    /// The first and last of up to four bars in a row that hold the worst of the marks.
    std::optional<std::pair<int, int>> worstBars(const Score& score) const;
};

} // namespace halfmoon
