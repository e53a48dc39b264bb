namespace Untb.Runner;

/// <summary>
/// A fault in a spec, a data file or a command line. The message gives the place, the cause and the way out, and
/// is shown without a stack trace.
/// </summary>
/// <param name="message">One problem a line.</param>
public class UserException(string message) : Exception(message);
