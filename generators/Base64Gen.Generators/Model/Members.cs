namespace Base64Gen.Generators.Model;

/// <summary>The generated surface: what the emitter writes, and what the parser checks for clashes.</summary>
internal static class Members
{
    public const string Instance = "Instance";

    /// <summary>The method that <see cref="Packing.Number"/> lacks.</summary>
    public const string ExactLength = "GetEncodedLength";

    /// <summary>The private struct of constants.</summary>
    public const string Constants = "GeneratedAlphabet";

    private const string Status = "System.Buffers.OperationStatus";
    private const string BadText = " Bad text is a <c>DecodeException</c>.";
    private const string ShortDestination = " A short destination is an <c>ArgumentException</c>.";
    private const string Resumes = ", and says why it stopped. The next call resumes after what was consumed.";
    private const string NotNull = "source ?? throw new System.ArgumentNullException(\"source\")";
    private const string AsSpan = $"System.MemoryExtensions.AsSpan({NotNull})";

    private static readonly Parameter Bytes = new("System.ReadOnlySpan<byte>", "source");
    private static readonly Parameter Chars = new("System.ReadOnlySpan<char>", "source");
    private static readonly Parameter String = new("string", "source");
    private static readonly Parameter ByteRoom = new("System.Span<byte>", "destination");
    private static readonly Parameter CharRoom = new("System.Span<char>", "destination");
    private static readonly Parameter BytesWritten = new("out int", "bytesWritten");
    private static readonly Parameter CharsWritten = new("out int", "charsWritten");
    private static readonly Parameter IsFinalBlock = new("bool", "isFinalBlock", "true");
    private static readonly Parameter BigEndian = new("bool", "bigEndian", "true");
    private static readonly Parameter Encoding = new("System.Text.Encoding?", "encoding", "null");

    public static IEnumerable<Member> For(bool hasExactLength) =>
    [
        .. Lengths(hasExactLength),
        .. Strings(),
        .. Spans("Chars", "char", "chars", "chars"),
        .. Spans("Utf8", "byte", "bytes", "UTF-8"),
        .. InPlace(),
        .. Ids(),
    ];

    private static IEnumerable<Member> Lengths(bool hasExactLength)
    {
        const string Body = "Kernel<A>.GetMaxEncodedLength(bytesLength)";
        Parameter[] bytesLength = [new("int", "bytesLength")];
        if (hasExactLength)
            yield return new("The characters that this many bytes encode to.", "int", ExactLength, bytesLength, Body);
        yield return new("The most characters that this many bytes encode to.", "int", "GetMaxEncodedLength", bytesLength, Body);
        yield return new("The most bytes that this many characters decode to.", "int", "GetMaxDecodedLength", [new("int", "encodedLength")], "Kernel<A>.GetMaxDecodedLength(encodedLength)");
    }

    private static Member[] Strings()
    {
        const string DecodeText = "Decodes to a string, read as UTF-8 unless told. Bytes that are not text are a <c>FormatException</c>.";
        return
        [
            new("Encodes into a new string.", "string", "EncodeToString", [Bytes], "Kernel<A>.EncodeToString(source)"),
            new("Encodes into a new string.", "string", "EncodeToString", [new("byte[]", "source")], $"Kernel<A>.EncodeToString({NotNull})"),
            new("Decodes a string into a new array." + BadText, "byte[]", "DecodeFromChars", [String], $"Kernel<A, char>.Decode({AsSpan})"),
            new("Whether the text is valid; false for null.", "bool", "IsValid", [new("string?", "source")], "source != null && Kernel<A, char>.IsValid(System.MemoryExtensions.AsSpan(source), out int _)"),
            new("Encodes a string, as UTF-8 unless told. A character that the encoding cannot hold is an <c>ArgumentException</c>.", "string", "EncodeText", [new("string", "text"), Encoding], "Kernel<A>.EncodeText(text, encoding)"),
            new(DecodeText, "string", "DecodeText", [Chars, Encoding], "Kernel<A>.DecodeText(source, encoding)"),
            new(DecodeText, "string", "DecodeText", [String, Encoding], $"Kernel<A>.DecodeText({AsSpan}, encoding)"),
        ];
    }

    private static Member[] Spans(string suffix, string unit, string units, string words)
    {
        string kernel = $"Kernel<A, {unit}>", encode = "EncodeTo" + suffix, decode = "DecodeFrom" + suffix;
        Parameter text = new($"System.ReadOnlySpan<{unit}>", "source"), room = new($"System.Span<{unit}>", "destination");
        Parameter written = new("out int", units + "Written"), consumed = new("out int", units + "Consumed");
        return
        [
            new($"Encodes into a new array of {words}.", unit + "[]", encode, [Bytes], $"{kernel}.Encode(source)"),
            new($"Encodes to {words} and returns the length.{ShortDestination}", "int", encode, [Bytes, room], $"{kernel}.Encode(source, destination)"),
            new($"Encodes to {words} as far as it can{Resumes}", Status, encode, [Bytes, room, new("out int", "bytesConsumed"), written, IsFinalBlock], $"{kernel}.Encode(source, destination, out bytesConsumed, out {written.Name}, isFinalBlock)"),
            new($"Encodes to {words}, or returns false. Never throws.", "bool", "Try" + encode, [Bytes, room, written], $"{kernel}.TryEncode(source, destination, out {written.Name})"),
            new($"Decodes {words} into a new array.{BadText}", "byte[]", decode, [text], $"{kernel}.Decode(source)"),
            new($"Decodes {words} and returns the length.{BadText}{ShortDestination}", "int", decode, [text, ByteRoom], $"{kernel}.Decode(source, destination)"),
            new($"Decodes {words} as far as it can{Resumes}", Status, decode, [text, ByteRoom, consumed, BytesWritten, IsFinalBlock], $"{kernel}.Decode(source, destination, out {consumed.Name}, out bytesWritten, isFinalBlock)"),
            new($"Decodes {words}, or returns false. Never throws.", "bool", "Try" + decode, [text, ByteRoom, BytesWritten], $"{kernel}.TryDecode(source, destination, out bytesWritten)"),
            new("Whether the text is valid.", "bool", "IsValid", [text], $"{kernel}.IsValid(source, out int _)"),
            new("Whether the text is valid, and its decoded length if so.", "bool", "IsValid", [text, new("out int", "decodedLength")], $"{kernel}.IsValid(source, out decodedLength)"),
            new("The first fault in the text; its kind is <c>None</c> if there is none.", "Base64Gen.DecodeError", "Validate", [text], $"{kernel}.Validate(source)"),
        ];
    }

    private static Member[] InPlace()
    {
        Parameter buffer = new("System.Span<byte>", "buffer");
        return
        [
            new("Encodes the data at the start of the buffer over itself. On failure the buffer is unchanged.", "bool", "TryEncodeToUtf8InPlace", [buffer, new("int", "dataLength"), BytesWritten], "Kernel<A>.TryEncodeInPlace(buffer, dataLength, out bytesWritten)"),
            new("Decodes the buffer over itself and returns the length. On failure the buffer is unchanged.", "int", "DecodeFromUtf8InPlace", [buffer], "Kernel<A>.DecodeInPlace(buffer)"),
        ];
    }

    private static Member[] Ids()
    {
        const string Order = " They are in the order of its usual text, or else of <c>ToByteArray()</c>.";
        Parameter guid = new("System.Guid", "value"), number = new("ulong", "value");
        return
        [
            new("Encodes the 16 bytes of a Guid." + Order, "string", "EncodeGuid", [guid, BigEndian], "Kernel<A>.EncodeGuid(value, bigEndian)"),
            new("Encodes a Guid, or returns false. Never throws.", "bool", "TryEncodeGuid", [guid, CharRoom, CharsWritten, BigEndian], "Kernel<A>.TryEncodeGuid(value, destination, out charsWritten, bigEndian)"),
            new("Decodes the 16 bytes of a Guid." + Order, "System.Guid", "DecodeGuid", [Chars, BigEndian], "Kernel<A>.DecodeGuid(source, bigEndian)"),
            new("Decodes the 16 bytes of a Guid." + Order, "System.Guid", "DecodeGuid", [String, BigEndian], $"Kernel<A>.DecodeGuid({AsSpan}, bigEndian)"),
            new("Decodes a Guid, or returns false. Never throws.", "bool", "TryDecodeGuid", [Chars, new("out System.Guid", "value"), BigEndian], "Kernel<A>.TryDecodeGuid(source, out value, bigEndian)"),
            new("Writes a number as positional digits, without leading zeros.", "string", "EncodeUInt64", [number], "Kernel<A>.EncodeUInt64(value)"),
            new("Writes a number as positional digits, or returns false. Never throws.", "bool", "TryEncodeUInt64", [number, CharRoom, CharsWritten], "Kernel<A>.TryEncodeUInt64(value, destination, out charsWritten)"),
            new("Reads positional digits." + BadText, "ulong", "DecodeUInt64", [Chars], "Kernel<A>.DecodeUInt64(source)"),
            new("Reads positional digits." + BadText, "ulong", "DecodeUInt64", [String], $"Kernel<A>.DecodeUInt64({AsSpan})"),
            new("Reads positional digits, or returns false. Never throws.", "bool", "TryDecodeUInt64", [Chars, new("out ulong", "value")], "Kernel<A>.TryDecodeUInt64(source, out value)"),
        ];
    }
}
