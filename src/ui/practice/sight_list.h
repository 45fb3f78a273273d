#pragma once

#include <QAbstractListModel>
#include <QtQml/qqmlregistration.h>

namespace halfmoon {

/// Those of many things that are in sight. Rows that stay in sight are left alone, so QML builds each only once.
class SightList : public QAbstractListModel {
    Q_OBJECT
    QML_ANONYMOUS

public:
    using QAbstractListModel::QAbstractListModel;

    int rowCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(rows_.size()); }
    QVariant data(const QModelIndex& index, int /*role*/) const override { return rows_[index.row()].entry; }
    QHash<int, QByteArray> roleNames() const override { return {{Qt::UserRole, "entry"}}; }

    /// `ids` rise. `entryOf` is asked for those that are new.
    void show(const std::vector<int>& ids, const std::function<QVariantMap(int)>& entryOf);
    void clear() { show({}, {}); }

private:
    struct Row {
        int id = 0;
        QVariantMap entry;
    };

    std::vector<Row> rows_;
};

} // namespace halfmoon
