using System.Numerics;
using System.Reflection;

namespace Base64Gen.TestKit;

/// <summary>Fixed-size bytes, whose body is the reference codec's text. Their value is given as a big-endian number.</summary>
public sealed partial class ReferenceLayout
{
    private delegate void ChecksumMethod(ReadOnlySpan<byte> value, Span<byte> checksum);

    public byte[] BytesOf(BigInteger value) =>
        [.. Enumerable.Range(1, ValueBits / 8).Select(place => (byte)((value >> (ValueBits - (8 * place))) & 0xFF))];

    private Reading ReadBytes(string text, int[] places)
    {
        Verdict verdict = _bytes.Codec.Decode(string.Concat(places.Select(place => text[place])));
        if (_bytes.ReadsEnding)
        {
            if (verdict.Kind is DecodeErrorKind.InvalidSymbol or DecodeErrorKind.InvalidPadding && verdict.Position < places.Length)
                return new(verdict.Kind, places[verdict.Position]);
            if (places.FirstOrDefault(place => !_bytes.Codec.HasMeaning(text[place]), -1) is >= 0 and int foreign)
                return new(DecodeErrorKind.InvalidSymbol, foreign);

            bool hasCountDigit = _alphabet.Padding == PaddingRule.CountDigit && places.Length > 0 && char.IsAsciiDigit(text[places[^1]]);
            int count = places.SkipLast(hasCountDigit ? 1 : 0).TakeWhile(place => ValueOf(text[place]) >= 0).Count();
            return count == _most ? ReadData(verdict, text, places) : new(DecodeErrorKind.InvalidLength, text.Length);
        }

        if (places.FirstOrDefault(place => ValueOf(text[place]) < 0, -1) is >= 0 and int bad)
            return new(DecodeErrorKind.InvalidSymbol, bad);

        string symbols = string.Concat(places.Select(place => Symbols[ValueOf(text[place])]));
        int length = symbols.Length - _checks;
        if (length < _fewest || length > _most)
            return new(DecodeErrorKind.InvalidLength, text.Length);
        if (symbols[length..] != Check(symbols[..length]))
            return new(DecodeErrorKind.BadChecksum, places[length]);
        return ReadData(_bytes.Codec.Decode(symbols[..length]), text, places);
    }

    private Reading ReadData(Verdict verdict, string text, int[] places)
    {
        if (verdict.Data is null)
            return new(verdict.Kind, places.Append(text.Length).ElementAt((int)verdict.Position));
        if (verdict.Data.Length != _bytes.Length + _bytes.ChecksumBytes)
            return new(DecodeErrorKind.InvalidLength, text.Length);

        byte[] value = verdict.Data[.._bytes.Length];
        return _bytes.WithChecksum(value).SequenceEqual(verdict.Data)
            ? new(DecodeErrorKind.None, 0, Frame(_bytes.Encode(value)))
            : new(DecodeErrorKind.BadChecksum, places[0]);
    }

    private sealed class BytesRules
    {
        private readonly ChecksumMethod _checksum;

        public BytesRules(Type type, EncodedBytesAttribute declared, ReferenceSpec alphabet)
        {
            const BindingFlags AnyStatic = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
            _checksum = type.GetMethod(declared.Checksum, AnyStatic)?.CreateDelegate<ChecksumMethod>();
            (Length, ChecksumBytes) = (declared.Length, declared.ChecksumBytes);
            Codec = new(alphabet with { LineLength = 0 });
            ReadsEnding = alphabet is { Packing: Packing.Bits, Padding: not PaddingRule.Forbidden } && declared.CheckSymbols == 0;

            byte[] largest = [.. Enumerable.Repeat(byte.MaxValue, Length + ChecksumBytes)];
            MostSymbols = new ReferenceCodec(alphabet with { LineLength = 0, Padding = PaddingRule.Forbidden }).Encode(largest).Length;
            FewestSymbols = alphabet.Packing == Packing.Number ? largest.Length : MostSymbols;
            Ending = Codec.Encode(largest)[MostSymbols..];
        }

        public int Length { get; }

        public int ChecksumBytes { get; }

        public ReferenceCodec Codec { get; }

        public bool ReadsEnding { get; }

        public int FewestSymbols { get; }

        public int MostSymbols { get; }

        /// <summary>The padding or the count digit.</summary>
        public string Ending { get; }

        public string Encode(byte[] value) => Codec.Encode(WithChecksum(value));

        public byte[] WithChecksum(byte[] value)
        {
            byte[] checksum = new byte[ChecksumBytes];
            _checksum?.Invoke(value, checksum);
            return [.. value, .. checksum];
        }
    }
}
