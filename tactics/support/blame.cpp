#include "tactics/support/blame.hpp"

#include <exception>
#include <new>

#include "kernel/error.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"

namespace scholium {

void rethrow_blaming(Name author) {
  try {
    throw;
  } catch (const Interrupted&) {
    throw;
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const ProofError& error) {
    throw ProofError(author, ": ", error.message());
  } catch (const KernelError& error) {
    Message message(author, " was refused by the kernel: ", error.what());
    for (const Term& term : error.terms()) message.append("\n  ", term);
    throw ProofError(message);
  } catch (const std::exception& error) {
    throw ProofError(author, " raised an exception: ", error.what());
  } catch (...) {
    throw ProofError(author, " raised an exception of an unknown type");
  }
}

}  // namespace scholium
