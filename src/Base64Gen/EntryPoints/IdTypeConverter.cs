using System.ComponentModel;
using System.Globalization;
using Base64Gen.Ids;

namespace Base64Gen.CompilerServices;

/// <summary>Converts an id to and from its text, for model binding, configuration and Json.NET. For generated code only.</summary>
/// <param name="type">The id. <see cref="TypeDescriptor"/> passes it.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class IdTypeConverter(Type type) : TypeConverter
{
    private readonly IEncodedId _parser = DefaultId.Of(type);

    /// <inheritdoc/>
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string) || base.CanConvertFrom(context, sourceType);

    /// <inheritdoc/>
    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text ? _parser.Parse(text) : base.ConvertFrom(context, culture, value);

    /// <inheritdoc/>
    public override object? ConvertTo(ITypeDescriptorContext? context, CultureInfo? culture, object? value, Type destinationType)
    {
        // The base class would call ToString(), which the user may have written for another purpose.
        if (value is not IEncodedId id || destinationType != typeof(string))
            return base.ConvertTo(context, culture, value, destinationType);

        string text = id.ToString(format: null, CultureInfo.InvariantCulture);
        if (text is "" && id is IIdRules rules && rules.Options.HasFlag(IdOptions.NonZero))
            throw new InvalidOperationException(Refusals.CannotWriteZero(id.GetType()));
        return text;
    }
}
