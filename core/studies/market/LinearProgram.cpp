#include "core/studies/market/LinearProgram.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>

#include <cmath>

namespace fcas::market {
namespace {

/// Stops Clp between steps, since an exception must not pass through it.
class Stopper : public ClpEventHandler {
public:
    explicit Stopper(const Job& job) : m_job(&job) {}

    int event(Event happened) override
    {
        constexpr int stop = 0;
        constexpr int carryOn = -1;
        return happened == endOfIteration && m_job->isCancelled() ? stop : carryOn;
    }
    ClpEventHandler* clone() const override { return new Stopper(*this); }

private:
    const Job* m_job;
};

} // namespace

LinearProgram::LinearProgram() : m_solver(std::make_unique<ClpSimplex>())
{
    m_solver->setLogLevel(0);
    // The replay is checked to a millionth of a hertz, which the default tolerance does not always reach.
    m_solver->setPrimalTolerance(1e-9);
}

LinearProgram::~LinearProgram() = default;

int LinearProgram::addColumn(double least, double most, double cost)
{
    m_columns.push_back({least, most, cost});
    return columns() - 1;
}

int LinearProgram::addRow(const Terms& terms, double least, double most)
{
    for (const Term& term : terms) {
        if (std::abs(term.coefficient) < 1e-12)
            continue;
        m_indices.push_back(term.column);
        m_coefficients.push_back(term.coefficient);
    }
    m_starts.push_back(static_cast<int>(m_indices.size()));
    m_least.push_back(least);
    m_most.push_back(most);
    return m_solver->numberRows() + static_cast<int>(m_least.size()) - 1;
}

void LinearProgram::flush()
{
    if (m_solver->numberColumns() < columns()) {
        m_solver->resize(0, columns());
        for (int index = 0; const Column& each : m_columns) {
            m_solver->setColumnBounds(index, each.least, each.most);
            m_solver->setObjectiveCoefficient(index++, each.cost);
        }
    }
    const int firstNew = m_solver->numberRows();
    if (!m_least.empty())
        m_solver->addRows(static_cast<int>(m_least.size()), m_least.data(), m_most.data(), m_starts.data(),
                          m_indices.data(), m_coefficients.data());
    for (std::size_t row = 0; row < std::min(m_removedStatuses.size(), m_least.size()); ++row)
        m_solver->setRowStatus(firstNew + static_cast<int>(row),
                               static_cast<ClpSimplex::Status>(m_removedStatuses[row]));
    m_removedStatuses.clear();
    m_starts = {0};
    m_indices.clear();
    m_coefficients.clear();
    m_least.clear();
    m_most.clear();
}

void LinearProgram::setRowLeast(int row, double least)
{
    if (row < m_solver->numberRows())
        m_solver->setRowLower(row, least);
    else
        m_least[static_cast<std::size_t>(row - m_solver->numberRows())] = least;
}

void LinearProgram::setColumn(int column, double most, double cost)
{
    flush();
    m_solver->setColumnUpper(column, most);
    m_solver->setObjectiveCoefficient(column, cost);
}

void LinearProgram::setBounds(int column, double least, double most)
{
    Column& stored = m_columns[static_cast<std::size_t>(column)];
    stored = {least, most, stored.cost};
    if (column < m_solver->numberColumns())
        m_solver->setColumnBounds(column, least, most);
}

void LinearProgram::removeRowsFrom(int row)
{
    flush();
    std::vector<int> removed;
    for (int each = row; each < m_solver->numberRows(); ++each) {
        removed.push_back(each);
        if (m_solver->statusExists())
            m_removedStatuses.push_back(m_solver->getRowStatus(each));
    }
    m_solver->deleteRows(static_cast<int>(removed.size()), removed.data());
}

const ClpSimplex& LinearProgram::model()
{
    flush();
    return *m_solver;
}

void LinearProgram::stopWith(const Job& job)
{
    m_job = &job;
    const Stopper stopper(job);
    m_solver->passInEventHandler(&stopper);
}

bool LinearProgram::solve()
{
    flush();
    m_solver->dual();
    // What is optimal once scaled may be slightly out when unscaled; this polishes it.
    if (m_solver->isProvenOptimal() && m_solver->secondaryStatus() != 0)
        m_solver->cleanup(3);
    if (!m_solver->isProvenOptimal() && !m_solver->isProvenPrimalInfeasible()) {
        m_solver->allSlackBasis(true);
        m_solver->primal();
    }
    if (m_job != nullptr)
        m_job->checkpoint();
    if (!m_solver->isProvenOptimal() && !m_solver->isProvenPrimalInfeasible())
        throw InputError(
            Tr::tr("The solver could not clear this case, whose numbers may differ too widely in size."));
    return m_solver->isProvenOptimal();
}

double LinearProgram::objective() const
{
    return m_solver->objectiveValue();
}

double LinearProgram::value(int column) const
{
    return m_solver->getColSolution()[column];
}

double LinearProgram::dual(int row) const
{
    return m_solver->getRowPrice()[row];
}

} // namespace fcas::market
