#include "src/ui/practice/sight_list.h"

namespace halfmoon {

void SightList::show(const std::vector<int>& ids, const std::function<QVariantMap(int)>& entryOf) {
    for (int row = static_cast<int>(rows_.size()) - 1; row >= 0; --row) {
        if (!std::ranges::binary_search(ids, rows_[row].id)) {
            beginRemoveRows({}, row, row);
            rows_.erase(rows_.begin() + row);
            endRemoveRows();
        }
    }
    for (int row = 0; row < std::ssize(ids); ++row) {
        if (row == std::ssize(rows_) || rows_[row].id != ids[row]) {
            beginInsertRows({}, row, row);
            rows_.insert(rows_.begin() + row, {ids[row], entryOf(ids[row])});
            endInsertRows();
        }
    }
}

} // namespace halfmoon
