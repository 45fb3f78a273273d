#pragma once

#include "src/app/stored_file.h"

#include <set>

namespace halfmoon {

/// The pieces that were opened last, and the best result for each piece, in pieces.toml. A kiosk saves none of it.
class PieceHistory {
public:
    static constexpr std::size_t kMostRecent = 12;

    struct Piece {
        std::string path;
        /// Results go by this, so they stay with a file that is moved and not with one that is rewritten.
        std::string checksum;
    };
    struct Result {
        int percentRight = 0;
        int tempoPercent = 100;
        /// As "2026-12-19".
        std::string date{};
    };

    PieceHistory(Notices& notices, const KioskPolicy& policy);

    /// The latest first.
    std::vector<Piece> recent() const;
    void noteOpened(const Piece& piece);
    void forget(const std::string& path);

    /// With just those parts as the player's, or with any if none are given.
    std::optional<Result> best(const std::string& checksum, const std::set<int>& parts = {}) const;
    /// Keeps it if it has more right than the best, or as much at a higher tempo. Returns whether it has.
    bool offer(const std::string& checksum, const std::set<int>& parts, const Result& result);

private:
    StoredFile file_;
};

} // namespace halfmoon
