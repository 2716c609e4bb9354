using Base64Gen.EntityFrameworkCore.Keys;
using Base64Gen.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Metadata.Conventions.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace Base64Gen.EntityFrameworkCore;

/// <summary>Adds the services that <c>UseEncodedIds()</c> stands for. It replaces none, so it gets along with other extensions.</summary>
internal sealed class EncodedIdOptionsExtension : IDbContextOptionsExtension
{
    public DbContextOptionsExtensionInfo Info => new ExtensionInfo(this);

    public void ApplyServices(IServiceCollection services) => new EntityFrameworkRelationalServicesBuilder(services)
        .TryAdd<IRelationalTypeMappingSourcePlugin, IdTypeMappingPlugin>()
        .TryAdd<IConventionSetPlugin, Conventions>()
        .TryAdd<IInterceptor, UnsetIdGuard>();

    public void Validate(IDbContextOptions options)
    {
    }

    private sealed class Conventions(IDatabaseProvider provider) : IConventionSetPlugin
    {
        /// <summary>Ours come first, since the provider's choose how to generate a key by what these decide.</summary>
        public ConventionSet ModifyConventions(ConventionSet conventionSet)
        {
            conventionSet.ModelFinalizingConventions.InsertRange(0, [new IdTextConvention(), new IdKeyConvention(provider)]);
            return conventionSet;
        }
    }

    private sealed class ExtensionInfo(IDbContextOptionsExtension extension) : DbContextOptionsExtensionInfo(extension)
    {
        public override bool IsDatabaseProvider => false;

        public override string LogFragment => "using EncodedIds ";

        public override int GetServiceProviderHashCode() => 0;

        public override bool ShouldUseSameServiceProvider(DbContextOptionsExtensionInfo other) => other is ExtensionInfo;

        public override void PopulateDebugInfo(IDictionary<string, string> debugInfo) => debugInfo["Base64Gen:EncodedIds"] = "1";
    }
}
