<script>
const PAGE = /[}]/;
export default {
  name: 'options-list',
  props: ['items', 'page-size'],
  data() {
    return { page: 1, query: `${'}'}` };
  },
  computed: { ...mapState(['user']), visible() {} },
  watch: { page() {} },
  async mounted() {},
  methods: {
    async load(page) {},
    reset: () => {},
  },
};
</script>
<script type="application/json">{"not": "code"}</script>
