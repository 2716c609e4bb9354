using Base64Gen.Tool.Reading;

namespace Base64Gen.Tool;

/// <summary>The input is not what the command reads.</summary>
internal sealed class BadInputException(string message) : Exception(message)
{
    public BadInputException(Place place, string message)
        : this($"{place}: {message}")
    {
    }

    /// <summary>Another codec that may read the text. It is suggested only after it has read the whole text without a fault.</summary>
    public Advice? Advice { get; init; }
}

/// <summary>The command line asks for something that cannot be done.</summary>
internal sealed class UsageException(string message) : Exception(message);
