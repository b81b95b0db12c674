#pragma once

#include "core/base/Job.h"

#include <limits>
#include <memory>
#include <vector>

class ClpSimplex;

namespace fcas::market {

/// A minimisation for COIN-OR Clp. Rows can be added and bounds changed between solves, each of which starts
/// from the last basis.
class LinearProgram {
public:
    static constexpr double unbounded = std::numeric_limits<double>::max();

    struct Term {
        int column;
        double coefficient;
    };
    using Terms = std::vector<Term>;

    LinearProgram();
    ~LinearProgram();

    /// All columns come before the first solve.
    int addColumn(double least, double most, double cost);
    /// A column may appear in `terms` only once.
    int addRow(const Terms& terms, double least, double most = unbounded);
    void setRowLeast(int row, double least);
    void setColumn(int column, double most, double cost);
    /// For good, unlike setColumn().
    void setBounds(int column, double least, double most);
    /// The rows added next take the places of these in the basis, so they should be much the same.
    void removeRowsFrom(int row);
    int columns() const { return static_cast<int>(m_columns.size()); }

    struct Column {
        double least;
        double most;
        double cost;
    };
    /// As it was added, or last given bounds.
    const Column& column(int index) const { return m_columns[static_cast<std::size_t>(index)]; }

    /// Solving then stops within a step of the job being cancelled, in copies of the model too.
    void stopWith(const Job& job);
    /// False if it is infeasible.
    bool solve();
    double objective() const;
    double value(int column) const;
    /// The rise in the objective for a unit rise in the row's bound.
    double dual(int row) const;
    /// With every row added so far, for another solver to copy.
    const ClpSimplex& model();

private:
    void flush();

    std::unique_ptr<ClpSimplex> m_solver;
    const Job* m_job = nullptr;
    std::vector<Column> m_columns;
    // Rows not yet handed over, in compressed form. Clp copies its matrix on each addition.
    std::vector<int> m_starts{0};
    std::vector<int> m_indices;
    std::vector<double> m_coefficients;
    std::vector<double> m_least;
    std::vector<double> m_most;
    std::vector<int> m_removedStatuses;
};

} // namespace fcas::market
