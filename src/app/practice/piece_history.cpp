#include "src/app/practice/piece_history.h"

namespace halfmoon {
namespace {

constexpr int kPiecesFormat = 1;
/// Sixteen channels in each of a file's tracks, and a bass line.
constexpr int kMostParts = 16 * 1024 + 1;

PieceHistory::Piece pieceIn(const Node& entry) {
    entry.allowKeys({"path", "checksum"});
    return {entry.at("path").text(), entry.at("checksum").text()};
}

PieceHistory::Result resultIn(const Node& entry) {
    entry.allowKeys({"checksum", "parts", "percent_right", "tempo_percent", "date"});
    return {entry.at("percent_right").whole(0, 100), entry.at("tempo_percent").whole(1, 1000),
            entry.textOr("date", "")};
}

/// The file counts them from 1, as `render` does.
std::set<int> partsIn(const Node& entry) {
    std::set<int> parts;
    for (const Node& part : entry.at("parts").items()) {
        parts.insert(part.whole(1, kMostParts) - 1);
    }
    return parts;
}

void checkPiecesFile(const Node& file) {
    file.allowKeys({"format", "recent", "best"});
    std::ranges::for_each(file.itemsOf("recent"), pieceIn);
    for (const Node& entry : file.itemsOf("best")) {
        resultIn(entry);
        partsIn(entry);
        entry.at("checksum").text();
    }
}

bool isBetter(const PieceHistory::Result& one, const PieceHistory::Result& other) {
    return std::tie(one.percentRight, one.tempoPercent) > std::tie(other.percentRight, other.tempoPercent);
}

/// Those of a list of the file that `isDropped` does not accept.
std::vector<Node> entriesWithout(const Node& file, std::string_view list, const auto& isDropped) {
    std::vector<Node> kept;
    std::ranges::remove_copy_if(file.itemsOf(list), std::back_inserter(kept), isDropped);
    return kept;
}

std::vector<Node> recentWithout(const Node& file, const std::string& path) {
    return entriesWithout(file, "recent", [&](const Node& entry) { return pieceIn(entry).path == path; });
}

} // namespace

PieceHistory::PieceHistory(Notices& notices, const KioskPolicy& policy)
    : file_(dataPath("pieces.toml"), kPiecesFormat, checkPiecesFile, notices, policy, KioskPolicy::Saved::playing) {}

std::vector<PieceHistory::Piece> PieceHistory::recent() const {
    return transformed<std::vector<Piece>>(file_.content().itemsOf("recent"), pieceIn);
}

void PieceHistory::noteOpened(const Piece& piece) {
    file_.change([piece](Node& file) {
        Node entry;
        entry.set("path", Node::ofText(piece.path));
        entry.set("checksum", Node::ofText(piece.checksum));
        std::vector<Node> entries = recentWithout(file, piece.path);
        entries.insert(entries.begin(), entry);
        entries.resize(std::min(entries.size(), kMostRecent));
        file.set("recent", Node::ofList(std::move(entries)));
    });
}

void PieceHistory::forget(const std::string& path) {
    file_.change([path](Node& file) { file.set("recent", Node::ofList(recentWithout(file, path))); });
}

std::optional<PieceHistory::Result> PieceHistory::best(const std::string& checksum, const std::set<int>& parts) const {
    std::optional<Result> best;
    for (const Node& entry : file_.content().itemsOf("best")) {
        if (entry.at("checksum").text() == checksum && (parts.empty() || partsIn(entry) == parts) &&
            (!best || isBetter(resultIn(entry), *best))) {
            best = resultIn(entry);
        }
    }
    return best;
}

bool PieceHistory::offer(const std::string& checksum, const std::set<int>& parts, const Result& result) {
    if (const std::optional<Result> before = best(checksum, parts); before && !isBetter(result, *before)) {
        return false;
    }
    file_.change([checksum, parts, result](Node& file) {
        const auto isSame = [&](const Node& entry) {
            return entry.at("checksum").text() == checksum && partsIn(entry) == parts;
        };
        // Another copy of the program may have saved a better one meanwhile.
        const auto isAsGood = [&](const Node& entry) { return isSame(entry) && !isBetter(result, resultIn(entry)); };
        if (std::ranges::any_of(file.itemsOf("best"), isAsGood)) {
            return;
        }
        std::vector<Node> entries = entriesWithout(file, "best", isSame);
        Node& entry = entries.emplace_back();
        entry.set("checksum", Node::ofText(checksum));
        entry.set("parts", Node::ofList(transformed<std::vector<Node>>(
                               parts, [](int part) { return Node::ofNumber(part + 1); })));
        entry.set("percent_right", Node::ofNumber(result.percentRight));
        entry.set("tempo_percent", Node::ofNumber(result.tempoPercent));
        entry.set("date", Node::ofText(result.date));
        file.set("best", Node::ofList(std::move(entries)));
    });
    return true;
}

} // namespace halfmoon
