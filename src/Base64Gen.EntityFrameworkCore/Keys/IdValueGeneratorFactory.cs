using System.ComponentModel;
using System.Globalization;
using System.Reflection;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.ValueGeneration;

namespace Base64Gen.EntityFrameworkCore.Keys;

/// <summary>Gives a new entity its id. For compiled models only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class IdValueGeneratorFactory : ValueGeneratorFactory
{
    /// <inheritdoc/>
    public override ValueGenerator Create(IProperty property, ITypeBase typeBase)
    {
        ArgumentNullException.ThrowIfNull(property);
        EncodedIdInfo id = EncodedIdInfo.Of(property.ClrType)!;
        return id.ValueType == typeof(Guid) ? new ByNew(id) : new PositiveTemporary(id);
    }

    /// <summary>Calls the id's <c>New()</c>, which the user may have written.</summary>
    private sealed class ByNew(EncodedIdInfo id) : ValueGenerator
    {
        private const BindingFlags AnyStatic = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static;

        private readonly MethodInvoker _new = MethodInvoker.Create(id.Type.GetMethod("New", AnyStatic, Type.EmptyTypes)!);

        public override bool GeneratesTemporaryValues => false;

        protected override object? NextValue(EntityEntry entry) => _new.Invoke(null);
    }

    /// <summary>Counts down from the largest value, far from the keys that a database counts up.</summary>
    private sealed class PositiveTemporary(EncodedIdInfo id) : ValueGenerator
    {
        private long _last = id.ValueType == typeof(int) ? int.MaxValue : long.MaxValue;

        public override bool GeneratesTemporaryValues => true;

        protected override object? NextValue(EntityEntry entry) =>
            id.FromValue(Convert.ChangeType(Interlocked.Decrement(ref _last), id.ValueType, CultureInfo.InvariantCulture));
    }
}
