using System.Globalization;
using System.Numerics;
using System.Text;

namespace Base64Gen.TestKit;

/// <summary>The checks that need an id's value, which is given as the unsigned number of its bits.</summary>
public abstract class IdSpecimen(Type type) : LayoutSpecimen(type)
{
    /// <summary>The least and greatest values, those beside the sign bit, and some of every size.</summary>
    public IEnumerable<BigInteger> Values(Random random, int count)
    {
        BigInteger range = BigInteger.One << Reference.ValueBits;
        BigInteger Next(int index)
        {
            byte[] bytes = new byte[Reference.ValueBits / 8];
            random.NextBytes(bytes);
            return new BigInteger(bytes, isUnsigned: true) >> (index % 2 == 0 ? 0 : random.Next(Reference.ValueBits));
        }

        return [0, 1, range - 1, (range / 2) - 1, range / 2, .. Enumerable.Range(0, count).Select(Next)];
    }

    public abstract IComparable Create(BigInteger bits);

    /// <summary>Every way of writing the id gives the reference's text, in exact room, and every way of reading gives it back.</summary>
    public abstract void CheckWriting(BigInteger bits, GuardedMemory memory);

    /// <summary>Calls on the text to each method that promises to allocate nothing.</summary>
    public abstract Action SpanCalls(string text);

    public override IEnumerable<string> Samples(Random random, int count) => Values(random, count).Select(bits => Create(bits).ToString());
}

public sealed class IdSpecimen<T> : IdSpecimen
    where T : struct, IComparable, ISpanParsable<T>, IUtf8SpanParsable<T>, ISpanFormattable, IUtf8SpanFormattable
{
    private static readonly CultureInfo Culture = CultureInfo.InvariantCulture;

    private readonly Validator<char> _validateChars;
    private readonly Validator<byte> _validateUtf8;

    public IdSpecimen()
        : base(typeof(T))
    {
        _validateChars = Bind<Validator<char>>("Validate");
        _validateUtf8 = Bind<Validator<byte>>("Validate");
    }

    public override IComparable Create(BigInteger bits)
    {
        if (typeof(T).GetProperty("Value") is null)
            return (T)EncodedIdInfo.Of(typeof(T)).FromValue(Reference.BytesOf(bits));

        object value = Type.GetTypeCode(typeof(T).GetProperty("Value").PropertyType) switch
        {
            TypeCode.Int32 => unchecked((int)(uint)bits),
            TypeCode.UInt32 => (uint)bits,
            TypeCode.Int64 => unchecked((long)(ulong)bits),
            TypeCode.UInt64 => (ulong)bits,
            _ => (object)new Guid(((UInt128)bits).ToString("x32", Culture)),
        };
        return (T)Activator.CreateInstance(typeof(T), value);
    }

    public override void CheckWriting(BigInteger bits, GuardedMemory memory)
    {
        var id = (T)Create(bits);
        string text = Reference.Write(bits);
        Require(id.ToString() == text && id.ToString(null, Culture) == text, $"writes {id} for", text);

        foreach (bool atStart in new[] { true, false })
        {
            Span<char> chars = memory.Place<char>(new char[text.Length], atStart);
            Require(!id.TryFormat(chars[1..], out int written, default, null) && written == 0, "writes in too little room", text);
            Require(!chars.ContainsAnyExcept('\0'), "writes a part of", text);
            Require(id.TryFormat(chars, out written, default, null) && chars[..written].SequenceEqual(text), "formats wrongly", text);
            Require(T.Parse(chars, null).Equals(id), "reads another value from", text);

            Span<byte> utf8 = memory.Place<byte>(new byte[text.Length], atStart);
            Require(!id.TryFormat(utf8[1..], out written, default, null) && written == 0, "writes UTF-8 in too little room", text);
            Require(id.TryFormat(utf8, out written, default, null) && Ascii.Equals(utf8[..written], text), "formats wrong UTF-8", text);
            Require(T.Parse(utf8, null).Equals(id), "reads another value from the UTF-8 of", text);
        }
    }

    public override void CheckReading(string text)
    {
        Reading expected = Reference.Read(text);
        CheckError(_validateChars(text), expected, text);
        CheckThrowing(() => T.Parse(text, null).ToString(), expected, text);
        CheckTry(T.TryParse(text, null, out T id), id, expected, text);

        // Whatever is not ASCII is a fault, so no position before the first fault moves.
        byte[] utf8 = Encoding.UTF8.GetBytes(text);
        CheckError(_validateUtf8(utf8), expected, text);
        CheckTry(T.TryParse(utf8, null, out id), id, expected, text);
    }

    public override Action SpanCalls(string text)
    {
        byte[] utf8 = Encoding.UTF8.GetBytes(text);
        char[] charRoom = new char[MaxLength];
        byte[] byteRoom = new byte[MaxLength];
        return () =>
        {
            _validateChars(text);
            _validateUtf8(utf8);
            _ = T.TryParse(text, null, out _);
            _ = T.TryParse(utf8, null, out T id);
            id.TryFormat(charRoom, out _, default, null);
            id.TryFormat(byteRoom, out _, default, null);
        };
    }

    private void CheckTry(bool isRead, T id, Reading expected, string text)
    {
        bool isExpected = isRead ? id.ToString() == expected.Written : expected.Written is null && id.Equals(default(T));
        Require(isExpected, "has TryParse disagree on", text);
    }
}
