using Base64Gen.Generators.Model;
using static Base64Gen.Generators.Surface.CommonParts;

namespace Base64Gen.Generators.Surface;

/// <summary>A codec's methods between bytes and text. Most come twice, for UTF-16 and for UTF-8.</summary>
internal static class BufferMethods
{
    private const string Resumes = "as far as it can, and says why it stopped. The next call resumes after what was consumed.";

    private static readonly Parameter BytesConsumed = Count("bytesConsumed", "The bytes read.");
    private static readonly Parameter IsFinalBlock =
        new(TypeNames.Bool, "isFinalBlock", "False if more input follows.") { Default = "true" };

    private static readonly Thrown Overlap = new(TypeNames.ArgumentException, "The destination would overwrite the source.");
    private static readonly Thrown NoRoom = Overlap with { When = "The destination is too short, or would overwrite the source." };

    private static readonly TextForm Chars = new(
        Entry.Chars, "chars", TypeNames.CharArray, Text, CharRoom, Count("charsConsumed", "The characters read."), CharsWritten);

    private static readonly TextForm Utf8 = new(
        Entry.Utf8, "UTF-8", TypeNames.ByteArray, Text with { Type = TypeNames.Bytes }, CharRoom with { Type = TypeNames.WritableBytes },
        BytesConsumed, BytesWritten);

    public static IEnumerable<Forwarder> All() =>
    [
        .. ToStrings(),
        .. new[] { Chars, Utf8 }.SelectMany(form => Encoding(form).Concat(Decoding(form)).Concat(Validation(form))),
        .. InPlace(),
    ];

    private static IEnumerable<Forwarder> ToStrings()
    {
        var fromSpan = new Member(TypeNames.String, "EncodeToString", Data)
        {
            Summary = "Encodes into a new string.",
            Throws = [TooMuchData],
        };
        Member fromArray = fromSpan with { Parameters = [Data with { Type = TypeNames.ByteArray, OnNull = OnNull.Throws }] };

        yield return new(fromSpan, Entry.Fixed, "EncodeToString");
        yield return new(fromArray, Entry.Fixed, "EncodeToString");
    }

    private static IEnumerable<Forwarder> Encoding(TextForm form)
    {
        string name = "EncodeTo" + form.Entry;
        yield return form.Calls("Encode", new(form.Array, name, Data)
        {
            Summary = $"Encodes into a new array of {form.Words}.",
            Throws = [TooMuchData],
        });
        yield return form.Calls("Encode", new(TypeNames.Int32, name, Data, form.Room)
        {
            Summary = $"Encodes to {form.Words} and returns the length.",
            Throws = [NoRoom, TooMuchData],
        });
        yield return form.Calls("Encode", new(TypeNames.OperationStatus, name, Data, form.Room, BytesConsumed, form.Written, IsFinalBlock)
        {
            Summary = $"Encodes to {form.Words} {Resumes}",
            Throws = [Overlap, TooMuchData],
        });
        yield return form.Calls("TryEncode", new(TypeNames.Bool, "Try" + name, Data, form.Room, form.Written)
        {
            Summary = $"Encodes to {form.Words}, or returns false. Never throws.",
        });
    }

    private static IEnumerable<Forwarder> Decoding(TextForm form)
    {
        string name = "DecodeFrom" + form.Entry;
        ValueList<Parameter> resumable = [form.Text, ByteRoom, form.Consumed, BytesWritten, IsFinalBlock];
        yield return form.Calls("Decode", new(TypeNames.ByteArray, name, form.Text)
        {
            Summary = $"Decodes {form.Words} into a new array.",
            Throws = [BadText],
        });
        yield return form.Calls("Decode", new(TypeNames.Int32, name, form.Text, ByteRoom)
        {
            Summary = $"Decodes {form.Words} and returns the length.",
            Throws = [BadText, NoRoom],
        });
        yield return form.Calls("Decode", new(TypeNames.OperationStatus, name, resumable)
        {
            Summary = $"Decodes {form.Words} {Resumes}",
            Throws = [Overlap],
        });
        yield return form.Calls("TryDecode", new(TypeNames.Bool, "Try" + name, form.Text, ByteRoom, BytesWritten)
        {
            Summary = $"Decodes {form.Words}, or returns false. Never throws.",
        });
    }

    private static IEnumerable<Forwarder> Validation(TextForm form)
    {
        var isValid = new Member(TypeNames.Bool, "IsValid", form.Text) { Summary = "Whether the text is valid." };
        Parameter decodedLength = Count("decodedLength", "The bytes that it decodes to.");
        yield return form.Calls("IsValid", isValid) with { DiscardsLastOut = true };
        yield return form.Calls("IsValid", isValid with { Parameters = [form.Text, decodedLength] });
        yield return form.Calls("Validate", new(TypeNames.DecodeError, "Validate", form.Text)
        {
            Summary = "The first fault in the text; its kind is <c>None</c> if there is none.",
        });
    }

    private static IEnumerable<Forwarder> InPlace()
    {
        var buffer = new Parameter(TypeNames.WritableBytes, "buffer", "Holds the input, and receives the result.");
        var dataLength = new Parameter(TypeNames.Int32, "dataLength", "The bytes to encode, at its start.");
        var encode = new Member(TypeNames.Bool, "TryEncodeToUtf8InPlace", buffer, dataLength, BytesWritten)
        {
            Summary = "Encodes the data at the start of the buffer over itself. On failure the buffer is unchanged.",
        };
        var decode = new Member(TypeNames.Int32, "DecodeFromUtf8InPlace", buffer)
        {
            Summary = "Decodes the buffer over itself and returns the length. On failure the buffer is unchanged.",
            Throws = [BadText],
        };

        yield return new(encode, Entry.Fixed, "TryEncodeInPlace");
        yield return new(decode, Entry.Fixed, "DecodeInPlace");
    }

    /// <summary>What differs between the UTF-16 methods and the UTF-8 ones. Their names end in that of the entry.</summary>
    private sealed record TextForm(
        Entry Entry,
        string Words,
        string Array,
        Parameter Text,
        Parameter Room,
        Parameter Consumed,
        Parameter Written)
    {
        public Forwarder Calls(string callee, Member method) => new(method, Entry, callee);
    }
}
