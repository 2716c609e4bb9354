using System;
using Base64Gen;

namespace Consumer
{
    /// <summary>A Guid in one block.</summary>
    [Alphabet(Preset.TypeId), EncodedId(Prefix = "user_")]
    public readonly partial struct UserId
    {
        /// <summary>Wraps a value.</summary>
        public UserId(Guid value) => Value = value;

        /// <summary>The value.</summary>
        public Guid Value { get; }
    }

    /// <summary>An integer, in a generic type.</summary>
    [Alphabet(Preset.Base32Crockford), EncodedId(Prefix = "ORD-", MinLength = 6, CheckSymbols = 1)]
    public readonly partial struct OrderId<T>
    {
        /// <summary>Wraps a value.</summary>
        public OrderId(long value) => Value = value;

        /// <summary>The value.</summary>
        public long Value { get; }
    }

    /// <summary>A Guid with every option, whose constructor has a rule.</summary>
    [Alphabet(Preset.Base64Url), EncodedId(BigEndian = false, NonZero = true, Fallback = nameof(TryParseOld))]
    public readonly partial struct ShortId
    {
        /// <summary>Wraps a value that has a zero bit.</summary>
        public ShortId(Guid value) => Value = value.ToString("N") != new string('f', 32) ? value : throw new ArgumentException("All ones.");

        /// <summary>The value.</summary>
        public Guid Value { get; }

        private static bool TryParseOld(ReadOnlySpan<char> text, out Guid value) => Guid.TryParse(text.ToString(), out value);
    }

    /// <summary>A code in groups.</summary>
    [Alphabet(Preset.Base32Crockford), RandomCode(18, CheckSymbols = 2, GroupLength = 5)]
    public static partial class LicenceKey { }
}
