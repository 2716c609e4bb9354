namespace Base64Gen;

/// <summary>Thrown for text that a codec does not accept.</summary>
public sealed class DecodeException : FormatException
{
    internal DecodeException(DecodeError error, Exception? cause = null)
        : base(message: null, cause) => Error = error;

    /// <summary>The first fault in the text.</summary>
    public DecodeError Error { get; }

    /// <inheritdoc/>
    public override string Message => Error.ToString();
}
