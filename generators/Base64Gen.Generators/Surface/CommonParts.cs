using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>The parameters and exceptions that many generated methods have.</summary>
internal static class CommonParts
{
    public static readonly Parameter Data = new(TypeNames.Bytes, "source", "The bytes to encode.");
    public static readonly Parameter Text = new(TypeNames.Chars, "source", "The encoded text.");
    public static readonly Parameter ByteRoom = new(TypeNames.WritableBytes, "destination", "Receives the bytes.");
    public static readonly Parameter CharRoom = new(TypeNames.WritableChars, "destination", "Receives the text.");
    public static readonly Parameter BytesWritten = Count("bytesWritten", "The bytes written.");
    public static readonly Parameter CharsWritten = Count("charsWritten", "The characters written.");

    public static readonly Thrown BadText = new(TypeNames.DecodeException, "The text is not valid.");

    public static readonly Thrown TooMuchData = new(
        TypeNames.ArgumentOutOfRangeException,
        "The text would not fit an <c>int</c>, or the data is past the 16,384 bytes of <c>Number</c> packing.");

    public static Parameter Count(string name, string summary) => new(TypeNames.Int32, name, summary) { IsOut = true };
}
