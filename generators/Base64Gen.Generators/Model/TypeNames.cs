namespace Base64Gen.Generators.Model;

/// <summary>
/// Types as Roslyn's fully qualified format spells them, so that they compare with a user's.
/// The <c>global::</c> keeps a user's own <c>System</c> or <c>Base64Gen</c> from capturing them.
/// </summary>
internal static class TypeNames
{
    public const string Void = "void";
    public const string Bool = "bool";
    public const string Int32 = "int";
    public const string Int64 = "long";
    public const string UInt32 = "uint";
    public const string UInt64 = "ulong";
    public const string Double = "double";
    public const string Object = "object";
    public const string String = "string";
    public const string ByteArray = "byte[]";
    public const string CharArray = "char[]";
    public const string Bytes = "global::System.ReadOnlySpan<byte>";
    public const string Chars = "global::System.ReadOnlySpan<char>";
    public const string WritableBytes = "global::System.Span<byte>";
    public const string WritableChars = "global::System.Span<char>";
    public const string Guid = "global::System.Guid";
    public const string FormatProvider = "global::System.IFormatProvider";
    public const string Encoding = "global::System.Text.Encoding";
    public const string OperationStatus = "global::System.Buffers.OperationStatus";

    public const string ArgumentException = "global::System.ArgumentException";
    public const string ArgumentNullException = "global::System.ArgumentNullException";
    public const string ArgumentOutOfRangeException = "global::System.ArgumentOutOfRangeException";
    public const string FormatException = "global::System.FormatException";

    public const string Codec = "global::Base64Gen.Codec";
    public const string ICodec = "global::Base64Gen.ICodec";
    public const string DecodeError = "global::Base64Gen.DecodeError";
    public const string DecodeException = "global::Base64Gen.DecodeException";
    public const string CompilerServices = "global::Base64Gen.CompilerServices";
}
