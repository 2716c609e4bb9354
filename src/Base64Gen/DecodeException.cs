namespace Base64Gen;

/// <summary>Thrown for text that a codec does not accept.</summary>
/// <param name="error">The first fault in the text.</param>
public sealed class DecodeException(DecodeError error) : FormatException
{
    /// <summary>The first fault in the text.</summary>
    public DecodeError Error { get; } = error;

    /// <inheritdoc/>
    public override string Message => Error.ToString();
}
